export interface Invite {
  id: string;
  email: string;
  isAdmin: boolean;
}

export interface Settings {
  name: string;
  seats: number | null;
  digest: { isOn: boolean; period: string };
  invites: Invite[];
}

/** A message for each wrong field, under its name or the id of its invite. */
export function validate({ name, seats, invites }: Settings): Record<string, string> {
  const errors: Record<string, string> = {};
  if (!name) errors.name = 'Name the workspace.';
  if (seats === null || seats <= invites.length) errors.seats = 'Keep a seat for yourself and each invite.';
  for (const { id, email } of invites) if (!/^\S+@\S+$/.test(email)) errors[id] = 'Enter an email address.';
  return errors;
}

const KEY = 'workspace-settings';
const DEFAULTS: Settings = { name: '', seats: 1, digest: { isOn: false, period: 'weekly' }, invites: [] };

export const loadSettings = (): Settings => JSON.parse(localStorage.getItem(KEY) ?? 'null') ?? DEFAULTS;

/** Stands for a request to a server. */
export async function saveSettings(settings: Settings): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 300));
  localStorage.setItem(KEY, JSON.stringify(settings));
}
