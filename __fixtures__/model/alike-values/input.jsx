import { useState } from 'react';


export const state = {};
const cities = () => [{ id: 1, name: 'Oslo' }, { id: 2, name: 'Lima' }];

export default function App() {
  const [form, setForm] = useState({ number: 7, text: '7', list: [7], city: cities()[1], visited: [cities()[1]], nothing: 'a' });
  state.form = form;
  return (
    <form>
      <select name="number" x-model={form.number}><option value="6" /><option value="7" /></select>
      <select name="text" x-model={form.text}><option value={6} /><option value={7} /></select>
      <select name="exact" x-model={form.number}><option value="7">text</option><option value={7}>number</option></select>
      <select name="many" multiple x-model={form.list}><option value="6" /><option value="7" /></select>
      <input x-for={n in ['6', '7']} type="checkbox" name="box" value={n} x-model={form.list} />
      <input x-for={n in ['6', '7']} type="radio" name="radio" value={n} x-model={form.number} />
      <select name="city" x-model={form.city}><option x-for={city in cities()} value={city}>{city.name}</option></select>
      <input x-for={city in cities()} type="radio" name="home" value={city} x-model={form.city} />
      <input x-for={city in cities()} type="checkbox" name="visited" value={city} x-model={form.visited} />
      <select id="nothing" x-model={form.nothing}><option value={undefined}>None</option><option>a</option></select>
    </form>
  );
}
