import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { SettingsForm } from './SettingsForm.tsx';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <SettingsForm />
  </StrictMode>,
);
