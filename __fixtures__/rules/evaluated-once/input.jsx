export const log = [];
const seen = (label, value) => (log.push(label), value);

export default () => (
  <p
    x-for={n in seen('for', 1)}
    x-if={seen('if', n)}
    id={seen('id', 'a')}
    className={seen('className', 'b')}
    style={seen('style', {})}
    {...seen('first', { title: 'c' })}
    {...seen('second', null)}
    x-show={seen('show', false)}
    x-class={seen('class', 'd')}
  >
    {seen('child', n)}
  </p>
);
