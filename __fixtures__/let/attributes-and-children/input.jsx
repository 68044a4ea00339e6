export default ({ rows = ['a', 'b'] }) => <p title={first} x-let={{ total: rows.length, first: rows[0], rows }} x-class={`of-${total}`}>{total} {rows}</p>;
