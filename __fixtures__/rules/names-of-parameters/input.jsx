export default function App({ index = 'i', props = 'p', prop = 'q', _ = 'u', key = 'k' }) {
  return (
    <p x-for={n in 2} title={String(n)} {...{ id: props + n }} x-class={prop}>
      {index + props + prop + _ + key}
    </p>
  );
}
