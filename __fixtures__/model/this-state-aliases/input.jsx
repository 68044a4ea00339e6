import { Component } from 'react';

export const state = {};

export default class App extends Component {
  state = { todos: [{ done: false }, { done: false }], size: 1, age: null };
  render() {
    Object.assign(state, this.state);
    const { state: { todos } } = this;
    const self = this;
    return (
      <>
        <input x-for={todo in todos} type="checkbox" x-model={todo.done} />
        <select x-model={self.state.size}><option x-for={n in 2} value={n}>{n}</option></select>
        <input id="age" x-model_number_lazy={this.state[this.props.field ?? 'age']} />
      </>
    );
  }
}
