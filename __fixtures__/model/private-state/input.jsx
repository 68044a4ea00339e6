export const fields = {};
export const log = [];
const Field = (props) => void (fields[props.name] = props.onChange);

class Account {
  #secret = 1;
  name = '';
  reveal() {
    return this.#secret;
  }
}
class Admin extends Account {}
class Theme {
  name = '';
  privateGetter() {
    return 'a.#b';
  }
  colour() {
    return '#fff';
  }
}
const useForm = () => [{ account: new Account(), admin: new Admin(), date: new Date(0), theme: new Theme() }, (next) => log.push(next)];

export default function App() {
  const [form, setForm] = useForm();
  return (
    <>
      <Field name="Account" x-model={form.account.name} />
      <Field name="Admin" x-model={form.admin.name} />
      <Field name="Date" x-model={form.date.name} />
      <Field name="Theme" x-model={form.theme.name} />
    </>
  );
}
