import { Component } from 'react';

export default class App extends Component {
  render() {
    const { form } = this.state;
    return [1].map(function () {
      return <input x-model={form.name} />;
    });
  }
}
