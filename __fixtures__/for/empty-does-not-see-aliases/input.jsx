const item = 'outer';

export default () => (
  <>
    <p x-for={item in []} />
    <p x-empty>{item}</p>
  </>
);
