import { useState } from 'react';

export const field = {};
const Field = (props) => void Object.assign(field, props);

export default function App() {
  const [value, setValue] = useState(null);
  return <Field x-model={value} />;
}
