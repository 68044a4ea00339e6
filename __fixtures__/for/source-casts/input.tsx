const rows: unknown = ['a', 'b'];

export default () => (
  <>
    <p x-for={row in rows as string[]}>{row}</p>
    <i x-for={(row, index) in rows as unknown as string[]}>{index}</i>
    <b x-for={row in ['c'] satisfies string[]}>{row}</b>
    <u x-for={row in (null as string[] | null) ?? ['d']}>{row}</u>
  </>
);
