'use strict'
const isStrict = (function () { return this === undefined })()
module.exports = () => <p x-class={{ strict: isStrict }} />
