import { Component } from 'react';

export default class App extends Component {
  state = { text: 'a', form: { tags: ['b'] }, other: 1 };
  field = () => <input x-model={this.state.text} />;
  render() {
    const { form } = this.state;
    return (
      <>
        {this.field()}
        <textarea x-model={form.tags[0]} />
        <p>{JSON.stringify(this.state)}</p>
      </>
    );
  }
}
