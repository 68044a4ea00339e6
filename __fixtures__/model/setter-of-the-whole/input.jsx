export const log = [];
const note = (next) => log.push(next);

function Part({ value, onChange }) {
  const { checked } = value;
  return <input type="checkbox" x-model={checked} />;
}

const Named = (props) => <input x-model={props.name} />;

function Declared({ edits, fetched }) {
  const [draft, setDraft] = [edits ?? fetched, note];
  return <input x-for={row in draft.rows} className="row" x-model={row.text} />;
}

export default () => (
  <>
    <Part value={{ checked: false, label: 'a' }} onChange={note} />
    <Named name="" setName={note} />
    <Declared fetched={{ title: 't', rows: [{ text: '' }] }} />
    <Named name="" />
  </>
);
