const Card = ({ header, footer, children }) => <div>{header}|{children}|{footer}</div>;

export default ({ count = 2 }) => (
  <>
    <Card>
      <b x-for={n in count} x-slot:header>{n}</b>
      <i x-empty x-slot:header />
    </Card>
  </>
);
