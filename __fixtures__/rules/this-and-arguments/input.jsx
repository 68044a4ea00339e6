import { Component } from 'react';

export default class App extends Component {
  name = 'a';
  rows() {
    return (
      <p x-for={n in 1} {...{ id: this.name }} x-class={arguments[0]}>
        {this.name}
      </p>
    );
  }
  render() {
    return this.rows('b');
  }
}
