export default { prefix: 'data-x' };
