export const log = [];
const seen = (value) => (log.push(value), value);

export default () => <p className={seen('a')} className={seen('b')} x-class="c" />;
