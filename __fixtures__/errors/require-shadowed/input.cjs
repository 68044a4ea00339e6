function require() {}
var module = {};
exports.App = () => <p x-class="a" />;
