export const seen = {};
export const [Picker, Sheet, Other, Amount] = ['Picker', 'Sheet', 'Other', 'Amount'].map(
  (name) => (props) => void (seen[name] = props),
);
