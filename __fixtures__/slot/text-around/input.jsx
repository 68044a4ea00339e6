const Card = ({ header, footer, children }) => <div>{header}|{children}|{footer}</div>;

export default () => (
  <>
    <Card>
      one
      <b x-slot:header />
      two
    </Card>
    <Card>one <b x-slot:header /> two</Card>
    <Card>&am<b x-slot:header />p;</Card>
  </>
);
