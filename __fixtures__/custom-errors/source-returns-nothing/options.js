export default { directives: [{ name: 'x-wrap', source() {} }] };
