/** @jsxRuntime classic */
const React = module.require('react');
function require() {
  return 'own';
}
module.exports = () => <p x-class={require()} />;
