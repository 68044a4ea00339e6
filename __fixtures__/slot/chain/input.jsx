const Card = ({ header, footer, children }) => <div>{header}|{children}|{footer}</div>;

export default ({ n = 1 }) => (
  <>
    <Card>
      <a x-slot:header x-if={n === 1} />
      <b x-else-if={n === 2} x-slot:header />
      {/* otherwise */}
      <i x-slot:header x-else />
      <u x-slot:footer x-if={n === 1} />
    </Card>
  </>
);
