const List = ({ row }) => row({ item: 'a', index: 1 }, 2, ['c']);

export default () => (
  <>
    <List><b x-slot:row={{ item, index: n }}>{item}{n}</b></List>
    <List><b x-slot:row={({ item }, index)}>{item}{index}</b></List>
    <List><b x-slot:row="props" title={props.item} /></List>
    <List><b x-slot:row={props}>{props.index}</b></List>
    <List><b x-slot:row={{ index, ...rest }}>{rest.item}</b></List>
    <List><b x-slot:row={(_, __, [first])}>{first}</b></List>
  </>
);
