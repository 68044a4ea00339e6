export const log = [];
const Button = ({ onClick }) => <button onClick={(event) => onClick(event, 'extra')} />;
export const fields = {};
const Field = (props) => void (fields[props.name] = props);

export default function App() {
  return (
    <>
      <Button x-on:click_prevent_once={(event, extra) => log.push(extra)} />
      <Field name="a" x-on:save_stop_prevent={(...args) => args} />
    </>
  );
}
