export default function App() {
  const undefined = { color: 'red' };
  const require = 'r';
  return (
    <>
      <p x-show={true} x-class={require}>
        {undefined.color}
      </p>
      <b x-if={false} />
    </>
  );
}
