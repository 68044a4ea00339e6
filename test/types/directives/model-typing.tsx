import { useContext, createContext, useState } from 'react';

const Settings = createContext({ name: '', setName(_: string) {}, age: 0 });
declare const field: { name: string; value: number; onChange(...args: any[]): void };
declare const api: { name: string; state: { value: string }; handleChange(next: string): void; handleBlur(): void };

export function Typing() {
  const [count, setCount] = useState(0);
  const [day, setDay] = useState(new Date());
  const [due, setDue] = useState<Date | null>(null);
  const [text, setText] = useState('');
  const [city, setCity] = useState<{ id: number } | null>(null);
  const [isMixed, setIsMixed] = useState(true);
  const settings = useContext(Settings);
  return <>
    <input type="number" x-model_required={count} />
    <input x-model_required_lazy={count} />
    <input type="date" x-model_required={day} />
    <input type="datetime-local" x-model_date={due} />
    <input type="date" x-model={text} />
    <p contentEditable x-model_trim={text} />
    <input type="checkbox" x-model:indeterminate={isMixed} />
    <input x-model={settings.name} />
    <input type="number" x-model_field_required={field} />
    <textarea x-model_field_trim={api} />
    <select x-model={city}>
      <option value={null} />
      <option value={null} disabled />
      <option value={{ id: 1 }} />
    </select>

    <input type="date" x-model={due} />
    {/*                ^ TS2345 */}
    <input type="date" x-model={day} />
    {/*                ^ TS2345 */}
    <p contentEditable x-model={count} />
    {/*                ^ TS2345 */}
    <input x-model_field={field} />
    {/*    ^ TS2345 */}
    <input type="checkbox" x-model_field={api} />
    {/*                    ^ TS2345 */}
    <input x-model_required={settings.age} />
    {/*    ^ TS2345 */}
  </>;
}
