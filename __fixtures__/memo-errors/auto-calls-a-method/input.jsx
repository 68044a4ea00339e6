export default class App extends Component {
  render() {
    return <p x-memo_auto>{this.props.a}{this.label()}</p>;
  }
}
