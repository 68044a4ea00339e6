import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.jsx';
import { sampleTodos } from './sample.js';

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App initialTodos={sampleTodos} />
  </StrictMode>,
);
