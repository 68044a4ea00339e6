const Item = (props) => <li {...props} />;
const Ui = { List: { Item } };

export default () => (
  <ul>
    <li x-for={n in 2} x-if={n > 1} x-class="a" x-show={false} />
    <Item x-for={n in 2} x-if={n > 1} x-class="b" x-show={false} />
    <Ui.List.Item x-for={n in 2} x-if={n > 1} x-class="c" x-show={false} />
  </ul>
);
