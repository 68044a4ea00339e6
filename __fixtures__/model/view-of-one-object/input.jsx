export const seen = {};
const rows = Array(4).fill({ name: '' });

function Picker({ onChange }) {
  seen.report = onChange;
  return null;
}

export default function App() {
  const [all, setAll] = useRows();
  return <Picker x-for={row in all.slice(2)} x-model={row.name} />;
}

const useRows = () => [rows, () => {}];
