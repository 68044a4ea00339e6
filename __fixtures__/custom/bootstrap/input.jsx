import Other from './other.jsx';

export { calls } from './theme.jsx';

export default () => (
  <>
    <p x-theme />
    <p x-theme />
    <Other />
  </>
);
