const { If } = require('jsx-directives/tags');
module.exports = If;
