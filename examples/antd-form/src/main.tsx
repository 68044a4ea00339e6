import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createAccountForm } from './account.ts';
import { readDraft } from './draft.ts';
import { SignUp } from './SignUp.tsx';

const form = createAccountForm();
form.load(readDraft());

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <SignUp form={form} />
  </StrictMode>,
);
