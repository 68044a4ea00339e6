export const field = (type) => <input type={type} x-model={['', () => {}]} />;

export default () => field('text');
