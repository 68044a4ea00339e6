import { create } from 'zustand';
import { loadSettings, saveSettings, type Settings, validate } from './settings.ts';

interface Store {
  saved: Settings;
  draft: Settings;
  status: 'editing' | 'refused' | 'saving' | 'failed';
  /** x-model finds this by its name, and calls it with a changed copy of `draft`. */
  setDraft(draft: Settings): void;
  addInvite(): void;
  removeInvite(id: string): void;
  discard(): void;
  save(): Promise<void>;
}

const saved = loadSettings();

export const useSettings = create<Store>((set, get) => ({
  saved,
  draft: saved,
  status: 'editing',
  setDraft: (draft) => set({ draft }),
  addInvite() {
    const { draft } = get();
    const invite = { id: crypto.randomUUID(), email: '', isAdmin: false };
    set({ draft: { ...draft, invites: [...draft.invites, invite] } });
  },
  removeInvite(id) {
    const { draft } = get();
    set({ draft: { ...draft, invites: draft.invites.filter((invite) => invite.id !== id) } });
  },
  discard: () => set({ draft: get().saved, status: 'editing' }),
  async save() {
    const { draft } = get();
    if (Object.keys(validate(draft)).length > 0) return set({ status: 'refused' });
    set({ status: 'saving' });
    try {
      await saveSettings(draft);
      set({ saved: draft, status: 'editing' });
    } catch {
      set({ status: 'failed' });
    }
  },
}));
