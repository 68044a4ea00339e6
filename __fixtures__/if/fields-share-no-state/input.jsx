import { If, Else, Switch, Case, Default } from 'jsx-directives/tags';
import { Fragment, useState } from 'react';

const Field = (props) => <input {...props} />;
const register = (name) => ({ name });

function Counter({ id }) {
  const [count, setCount] = useState(0);
  return <button id={id} onClick={() => setCount(count + 1)}>{count}</button>;
}

export default ({ on = true }) => (
  <form onSubmit={(event) => event.preventDefault()}>
    <input x-if={on} name="vat" />
    <input x-else name="ssn" />
    <Field x-if={on} {...register('vat')} />
    <Field x-else {...register('ssn')} />
    <label x-if={on}><textarea name="vat" /></label>
    <b x-else-if={on === null} />
    <label x-else><textarea name="ssn" /></label>
    <Fragment x-if={on}><input name="vat" /></Fragment>
    <Fragment x-else><input name="ssn" /></Fragment>
    <If when={on}><input name="vat" /><Else><input name="ssn" /></Else></If>
    <Switch value={on}>
      <Case is={true}><input name="vat" /></Case>
      <Default><input name="ssn" /></Default>
    </Switch>
    <input x-if={on} key="same" id="keyed" />
    <input x-else key="same" id="keyed" />
    <Counter x-if={on} id="counter" />
    <Counter x-else id="counter" />
  </form>
);
