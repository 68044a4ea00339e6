export const fields = {};
export const log = [];
const Field = (props) => void (fields[props.name] = props);

class Bag {
  items = ['a'];
  [Symbol.iterator]() {
    return this.items.values();
  }
}
const useForm = () => [{ bag: new Bag(), map: new Map(), text: 'a' }, (next) => log.push(next)];

export default function App() {
  const [form, setForm] = useForm();
  return (
    <>
      <Field name="bag" x-for={item in form.bag} x-model={item} />
      <Field name="map" x-model={form.map.name} />
      <Field name="text" x-for={letter in form.text} x-model={letter} />
      <Field name="property" x-model={form.bag.items[0]} />
    </>
  );
}
