const rows = [{ key: 'a', id: 'x' }, { id: 'y' }, null];
export const build = () => [
  <p x-for={row in rows} {...row} />,
  <p x-for={row in rows} {...(row ?? {})} x-class="c" />,
];

export default () => build()[0];
