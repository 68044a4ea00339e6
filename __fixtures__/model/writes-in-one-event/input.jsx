import { Component, useState } from 'react';

export const seen = {};
const FIRST = { range: { start: 0, end: 0 }, tags: [] };

function usePlain(first) {
  const [value, set] = useState(first);
  return [value, (next) => next.range?.start !== 'refused' && set(() => next)];
}

const Range = ({ id, onStartChange, onEndChange, to = [1, 2] }) => (
  <button id={id} onClick={() => (onStartChange(to[0]), onEndChange(to[1]))} />
);

const FromProps = ({ form, onFormChange }) => <Range id="props" x-model:start={form.range.start} x-model:end={form.range.end} />;

class FromThis extends Component {
  render() {
    return <Range id="this" x-model:start={this.props.form.range.start} x-model:end={this.props.form.range.end} />;
  }
}

export default function App() {
  const [plain, setPlain] = usePlain(FIRST);
  const [list, setList] = usePlain([]);
  const [set, setSet] = useState(new Set());
  const [state, setState] = useState(FIRST);
  const [one, setOne] = useState(FIRST);
  const [two, setTwo] = useState(FIRST);
  Object.assign(seen, { plain, list, set, state, one, two, reset: () => setPlain(FIRST) });
  return (
    <>
      <Range id="plain" x-model:start={plain.range.start} x-model:end={plain.range.end} />
      <FromProps x-model:form={one} />
      <FromThis x-model:form={two} />
      <input id="start" x-model={plain.range.start} />
      <p x-for={tag in ['a', 'b']}>
        <input type="checkbox" value={tag} x-model={plain.tags} />
        <input type="checkbox" value={tag} x-model={list} />
        <input type="checkbox" value={tag} x-model={set} />
        <input type="checkbox" value={tag} x-model={state.tags} />
      </p>
      <button id="all" onClick={() => document.querySelectorAll('p input').forEach((box) => box.click())} />
    </>
  );
}
