export const fields = {};
const Field = (props) => void (fields[props.id] = props);

export const Toggle = (props) => <input type="checkbox" {...props} />;
export const Menu = { Item: Field };
export const Unlisted = Field;
export default Field;
