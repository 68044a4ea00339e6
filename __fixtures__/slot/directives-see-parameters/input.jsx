const List = ({ row }) => ['a', 'b'].map((item, index) => <li key={item}>{row(item, index)}</li>);

export default () => (
  <>
    <List>
      <b x-if={index === 0} x-slot:row={(item, index)} x-let={{ loud: item + '!' }} x-memo={[loud]}>{loud}</b>
      <i x-else x-for={n in index + 1} x-slot:row={(item, index)}>{item}{n}</i>
    </List>
  </>
);
