const Memo = ({ children }) => <q>{children}</q>;
const [memoSite, _memoSite] = 'ab';

export default () => <Memo x-memo>{memoSite}{_memoSite}</Memo>;
