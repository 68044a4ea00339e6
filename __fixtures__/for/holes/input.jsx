export default () => (
  <p x-for={(item, index) in ['a', , 'c']}>
    {index}
    {String(item)}
  </p>
);
