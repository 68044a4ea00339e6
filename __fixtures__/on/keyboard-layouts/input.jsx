export const log = [];
const note = (name) => () => log.push(name);

export default () => <input x-on:keydown_ctrl_k={note('k')} x-on:keydown_alt_k_e={note('alt')} x-on:keydown_ctrl_m={note('m')} x-on:keydown_1={note('1')} />;
