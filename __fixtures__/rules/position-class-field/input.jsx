import { Component } from 'react';

export default class App extends Component {
  static title = (<h1 x-if={true}>title</h1>);
  items = ['a', 'b'];
  #rows = (
    <i x-for={item in this.items}>
      {item}
      {this.items.length}
    </i>
  );
  render() {
    return (
      <>
        {App.title}
        {this.#rows}
      </>
    );
  }
}
