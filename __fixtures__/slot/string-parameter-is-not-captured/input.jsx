const List = ({ row }) => ['a', 'b'].map((item, index) => <li key={item}>{row(item)}</li>);

export default () => <List><b x-slot:row="asList" x-for={n in 1} /></List>;
