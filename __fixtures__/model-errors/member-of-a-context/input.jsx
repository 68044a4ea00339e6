export default function App({ id }) {
  const settings = useSettings(id);
  return <input x-model={settings.theme} />;
}
