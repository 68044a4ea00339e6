export default function Name() {
  const [field] = useField('name');
  return <input x-model={field} />;
}
