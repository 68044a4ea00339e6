'use strict';
const { useState } = require('react');
module.exports = function App() {
  const [form, setForm] = useState({ name: 'a' });
  return <input x-for={n in 1} x-class="b" x-model={form.name} />;
};
