import { is, List, type User } from './support.ts';

declare const users: User[], maybe: (User | null)[];

export const right = <>
  <List items={users}>
    <b x-slot:header />
    <i x-slot:row={({ item }, index)}>{is<User>()(item)}{is<number>()(index)}</i>
  </List>
  <List items={users}><i x-slot:row="row">{is<{ item: User }>()(row)}</i></List>
  <List items={users}><i x-slot:row={(_, index)}>{index}</i></List>
  <List items={users}><i x-slot:row={{ item }} x-for={letter in item.name}>{is<string>()(letter)}</i></List>
  <List items={maybe}>
    <i x-slot:row={{ item }} x-if={item}>{item.name}</i>
    <b x-slot:row={{ item }} x-else>{is<null>()(item)}</b>
  </List>
</>;

export const wrong = <>
  <List items={users}><b x-slot:header /></List>
{/*^ TS2741 */}
  <List items={users}><i x-slot:row /></List>
  {/*                    ^ TS2322 */}
  <List items={users}><i x-slot:row={{ other }}>{other}</i></List>
  {/*                                  ^ TS2339 */}
  <List items={users}><i x-slot:row="unused" /></List>
  {/*                                ^ TS6133 */}
  <List items={users} row={() => null}><b x-slot:footer /></List>
  {/*                                     ^ TS2322 */}
</>;
