export const counts = { reads: 0 };
const read = (items) => (counts.reads++, items.values());

export default ({ items = ['a', 'b'] }) => (
  <>
    <p x-for={item in read(items)}>{item}</p>
    <p x-empty>none</p>
  </>
);
