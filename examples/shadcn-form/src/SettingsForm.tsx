import { useState } from 'react';
import { Field } from '@/components/Field';
import {
  AlertDialog,
  AlertDialogAction,
  AlertDialogCancel,
  AlertDialogContent,
  AlertDialogDescription,
  AlertDialogTitle,
} from '@/components/ui/alert-dialog';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/input';
import { RadioGroup, RadioGroupItem } from '@/components/ui/radio-group';
import { Switch } from '@/components/ui/switch';
import { validate } from './settings.ts';
import { useSettings } from './store.ts';

export function SettingsForm() {
  const { draft, setDraft, saved, status, addInvite, removeInvite, discard, save } = useSettings();
  const [isAsking, setIsAsking] = useState(false);
  // Nobody is told off for a field that they have not reached yet.
  const errors = status === 'refused' ? validate(draft) : {};

  return (
    <form noValidate x-on:submit_prevent={save}>
      <h1>Workspace settings</h1>
      <Field label="Name" error={errors.name}>
        <Input x-model_trim={draft.name} />
      </Field>
      <Field label="Seats" error={errors.seats}>
        <Input type="number" x-model_number={draft.seats} />
      </Field>

      <label className="row">
        <Switch x-model={draft.digest.isOn} /> Send a digest
      </label>
      <RadioGroup x-if={draft.digest.isOn} aria-label="How often" x-model={draft.digest.period}>
        <label x-for={period in ['daily', 'weekly', 'monthly']} key={period} className="row">
          <RadioGroupItem value={period} /> {period}
        </label>
      </RadioGroup>

      <h2>Invites</h2>
      <div x-for={invite in draft.invites} key={invite.id} className="row">
        <Field label="Email" error={errors[invite.id]}>
          <Input type="email" x-model_trim={invite.email} />
        </Field>
        <label className="row">
          <Switch x-model={invite.isAdmin} /> Admin
        </label>
        <Button onClick={() => removeInvite(invite.id)}>Remove</Button>
      </div>
      <p x-empty>Nobody is invited.</p>
      <Button onClick={addInvite}>Add an invite</Button>

      <footer className="row">
        <Button type="submit" isPrimary disabled={status === 'saving'}>
          Save
        </Button>
        <Button x-show={draft !== saved} onClick={() => setIsAsking(true)}>
          Discard
        </Button>
        <output x-if={status === 'saving'}>Saving…</output>
        <output x-else-if={status === 'failed'}>That did not work. Try again.</output>
        <output x-else-if={draft === saved}>No unsaved changes</output>
      </footer>

      <AlertDialog x-model:open={isAsking}>
        <AlertDialogContent>
          <AlertDialogTitle>Discard your changes?</AlertDialogTitle>
          <AlertDialogDescription>The form goes back to what was last saved.</AlertDialogDescription>
          <div className="row">
            <AlertDialogCancel className="button">Keep editing</AlertDialogCancel>
            <AlertDialogAction className="button primary" onClick={discard}>
              Discard changes
            </AlertDialogAction>
          </div>
        </AlertDialogContent>
      </AlertDialog>
    </form>
  );
}
