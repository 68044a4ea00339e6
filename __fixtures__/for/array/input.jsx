export default () => (
  <>
    <p x-for={item in ['a', 'b']}>{item}</p>
    <i x-for={(item, index, again) in ['a', 'b']}>
      {item}
      {index}
      {again}
    </i>
  </>
);
