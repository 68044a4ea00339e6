export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return <input x-on:keyup_enter_esc={say('any')} x-on:keydown_prevent_ctrl_s={say('save')} x-on:keydown_enter_exact_prevent />;
}
