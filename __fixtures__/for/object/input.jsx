const object = Object.create({ inherited: 1 }, { hidden: { value: 2 } });
Object.assign(object, { map: 'm', b: 'n', [Symbol('s')]: 3 });
const bare = Object.assign(Object.create(null), { a: 1 });

export default () => (
  <>
    <p x-for={(value, key, index) in object}>
      {value} {key} {index}
    </p>
    <i x-for={value in bare}>{value}</i>
    <b x-for={(value, key) in { length: 3, width: 2 }}>
      {key}
      {value}
    </b>
  </>
);
