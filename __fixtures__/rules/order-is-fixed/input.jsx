const rows = [null, { name: 'a', on: true }, { name: 'b', on: false }];
const row = 'outer';

export default () => (
  <>
    <p x-if={false} />
    <i x-class={row.name} x-show={row.on} x-if={row} x-for={row in rows} x-else-if={row === 'outer'} />
  </>
);
