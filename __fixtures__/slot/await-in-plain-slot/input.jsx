const Card = ({ header, footer, children }) => <div>{header}|{children}|{footer}</div>;

export const load = async () => <Card><b x-slot:header>{await 'a'}</b></Card>;

export default ({ content }) => content;
