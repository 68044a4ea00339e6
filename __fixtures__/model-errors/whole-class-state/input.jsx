import { Component } from 'react';

export default class App extends Component {
  render() {
    return <input x-model={this.state} />;
  }
}
