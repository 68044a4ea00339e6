import { useState } from 'react';

export default function App() {
  const [isOn, setIsOn] = useState(false);
  return <input type="checkbox" x-model_debounce50={isOn} />;
}
