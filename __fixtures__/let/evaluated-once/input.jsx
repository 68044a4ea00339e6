export default () => {
  let count = 0;
  return <p x-let={{ a: ++count, b: (count++, ++count), unused: ++count }}>{a}{a}{b}{b}{count}</p>;
};
