import { Case, Switch } from 'jsx-directives/tags';

export default () => {
  let calls = 0;
  let reads = 0;
  const box = { get value() { return ++reads; } };
  return (
    <>
      <Switch value={++calls}><Case is={0}>no</Case><Case in={[5, 1]}>a</Case></Switch>
      <Switch value={box.value}><Case is={0}>no</Case><Case in={[5, 1]}>b</Case></Switch>
      <Switch value={undefined}><Case is={null}>no</Case><Case is={undefined}>c</Case></Switch>
      {calls}{reads}
    </>
  );
};
