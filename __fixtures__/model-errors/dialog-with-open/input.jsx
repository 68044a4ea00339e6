import { useState } from 'react';

export default function App() {
  const [isOpen, setIsOpen] = useState(false);
  return <dialog x-model={isOpen} open />;
}
