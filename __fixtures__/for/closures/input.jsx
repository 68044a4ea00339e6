export const clicks = [];

export default () => (
  <button x-for={(item, index) in ['a', 'b']} onClick={() => clicks.push([item, index])} />
);
