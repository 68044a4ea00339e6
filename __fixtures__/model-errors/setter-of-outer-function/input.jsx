export default function App({ values, onChange }) {
  return values.map((value) => <input x-model={value} />);
}
