export const log = [];

export default () => (
  <input
    x-on:keydown_mod_k_exact_window={() => log.push('search')}
    x-on:keydown_mod_comma={() => log.push('settings')}
    x-on:keydown_question_exact={() => log.push('help')}
    x-on:keydown_slash_plus_minus_equal_period={({ key }) => log.push(key)}
  />
);
