export default function App({ Object = 1, Array = 2, React = 3, Symbol = 4 }) {
  return (
    <p x-for={value in { a: 'a' }} {...{ id: value }} x-show={false}>
      {Object + Array + React + Symbol}
    </p>
  );
}
