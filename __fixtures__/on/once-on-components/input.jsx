export const log = [];
const Picker = ({ id, onPick, onClick }) => <button onClick={() => (onPick(id), onClick())} />;

export default () => (
  <Picker x-for={id in ['a', 'b']} id={id} onPick={() => log.push('own')} x-on:pick_once={(picked) => log.push(picked)} x-on:click_once={() => log.push('click')} />
);
