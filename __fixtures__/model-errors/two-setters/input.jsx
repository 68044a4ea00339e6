export default function App({ title, onTitleChange }) {
  const setTitle = (next) => onTitleChange(next.trim());
  return <input x-model={title} />;
}
