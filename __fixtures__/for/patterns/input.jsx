const rows = [{ id: 1, user: { name: 'a', tags: ['x', 'y', 'z'] }, title: 't' }];
const field = 'id';

export default () => (
  <>
    <p x-for={({ id, user: { name, tags: [first, ...others] }, ...rest }) in rows} {...rest}>{id}{name}{first}{others.join('')}</p>
    <i x-for={([, second, [third]]) in [[1, 2, [3]]]}>{second}{third}</i>
    <b x-for={({ [field]: value, 'title': text }, index) in rows}>{value}{text}{index}</b>
    <u x-for={(row) in rows}>{row.id}</u>
  </>
);
