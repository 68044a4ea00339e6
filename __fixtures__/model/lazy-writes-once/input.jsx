export const log = [];
const Input = (props) => <input {...props} />;

export default function App() {
  return (
    <>
      <input x-model_lazy={['a', (next) => log.push(next)]} />
      <Input x-model_lazy={['a', (next) => log.push(next)]} />
    </>
  );
}
