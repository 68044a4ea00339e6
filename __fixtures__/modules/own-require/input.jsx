const require = () => 'own';

export default () => <p x-class={require()} />;
