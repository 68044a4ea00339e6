import { Else, Empty, For, If } from 'jsx-directives/tags';

const Card = ({ header, footer, children }) => <div>{header}|{children}|{footer}</div>;
const List = ({ row }) => ['a', 'b'].map((item, index) => <li key={item}>{row(item, index)}</li>);

export default () => (
  <>
    <Card>
      <Card x-slot:header><b x-slot:footer /></Card>
      <If x-slot:footer when={false}>no<Else>else</Else></If>
    </Card>
    <List><For x-slot:row={(item, index)} of={index}>{(n) => <i>{item}{n}</i>}<Empty>none</Empty></For></List>
  </>
);
