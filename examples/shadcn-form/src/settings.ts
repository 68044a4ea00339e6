import { z } from 'zod';

export const schema = z
  .object({
    name: z.string().min(1, 'Name the workspace.'),
    seats: z.number(),
    digest: z.object({ isOn: z.boolean(), period: z.string() }),
    invites: z.array(z.object({ email: z.email('Enter an email address.'), isAdmin: z.boolean() })),
  })
  .refine(({ seats, invites }) => seats > invites.length, {
    path: ['seats'],
    error: 'Keep a seat for yourself and each invite.',
  });

export type Settings = z.infer<typeof schema>;

const KEY = 'workspace-settings';
const DEFAULTS: Settings = { name: '', seats: 1, digest: { isOn: false, period: 'weekly' }, invites: [] };

export const loadSettings = (): Settings => JSON.parse(localStorage.getItem(KEY) ?? 'null') ?? DEFAULTS;

/** Stands for a request to a server. */
export async function saveSettings(settings: Settings): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 300));
  localStorage.setItem(KEY, JSON.stringify(settings));
}
