const never = () => { throw new Error('evaluated'); };

const List = ({ title, row, children }) => <p title={title}>{row('inner')}{children}</p>;

export default ({ item = 'outer' }) => (
  <>
    <List title={item}>
      <b x-slot:row="item">{item}</b>
      <i x-slot:unused="item">{never()}</i>
      {item}
    </List>
  </>
);
