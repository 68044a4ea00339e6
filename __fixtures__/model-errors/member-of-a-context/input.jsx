export default function App() {
  const settings = useSettings();
  return <input x-model={settings.theme} />;
}
