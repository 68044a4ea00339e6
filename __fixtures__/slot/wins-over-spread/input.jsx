const Card = ({ header, footer, children }) => <div>{header}|{children}|{footer}</div>;

export default () => <Card {...{ header: 'no', footer: 'f', children: 'c' }} x-class="on"> <b x-slot:header /> </Card>;
