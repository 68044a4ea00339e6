export const counts = { reads: 0 };
const source = {
  get props() {
    counts.reads++;
    return { className: 'a' };
  },
};

export default () => <p {...source.props} x-class="b" x-show={true} />;
