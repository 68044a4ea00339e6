import type { Account } from './account.ts';

const KEY = 'sign-up-draft';

export const readDraft = (): Partial<Account> => JSON.parse(sessionStorage.getItem(KEY) ?? '{}');

/** Never the password. */
export function saveDraft({ username, email, plan }: Account): void {
  sessionStorage.setItem(KEY, JSON.stringify({ username, email, plan }));
}

export const clearDraft = (): void => sessionStorage.removeItem(KEY);
