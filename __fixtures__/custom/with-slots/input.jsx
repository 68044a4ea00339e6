const Card = ({ header, footer, children }) => <div>{header}|{children}|{footer}</div>;

export default () => (
  <>
    <Card x-wrap="card">
      <b x-slot:header x-wrap="slot" />
      body
    </Card>
  </>
);
