type asList = string[];
interface classNames {
  name: string;
}
const rows: asList = ['a'];
const own: classNames = { name: 'b' };

export default () => (
  <p x-for={row in rows} x-class={own.name}>
    {row}
  </p>
);
