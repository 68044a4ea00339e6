import { createForm, Field, type FormStore } from './store.ts';

export interface Account {
  username: string;
  email: string;
  password: string;
  plan: 'free' | 'team';
  terms: boolean;
}

/** Stands for a request to a server. */
async function checkUsername(name: string): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  if (['admin', 'root'].includes(name.toLowerCase())) throw new Error('That username is taken.');
}

export function createAccountForm(): FormStore<Account> {
  return createForm<Account>({
    username: new Field('', [
      { required: true, whitespace: true, message: 'Choose a username.' },
      { asyncValidator: (_rule, name: string) => checkUsername(name) },
    ]),
    email: new Field('', [
      { required: true, message: 'Enter your email address.' },
      { type: 'email', message: 'That is not an email address.' },
    ]),
    password: new Field('', [
      { required: true, message: 'Choose a password.' },
      { min: 8, message: 'Use at least 8 characters.' },
    ]),
    plan: new Field<Account['plan']>('free'),
    terms: new Field(false, [
      { required: true, type: 'enum', enum: [true], message: 'Accept the terms to go on.' },
    ]),
  });
}
