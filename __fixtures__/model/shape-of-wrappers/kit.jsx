export const Check = (props) => <input type="checkbox" {...props} />;
export const Count = (props) => <input type="number" {...props} />;
export const Many = (props) => (
  <select multiple {...props}>
    <option>a</option>
    <option>b</option>
  </select>
);
export const One = (props) => (
  <select {...props}>
    <option>1</option>
    <option>2</option>
  </select>
);
export const Odd = ({ seen, onChange }) => void (seen.report = onChange);
