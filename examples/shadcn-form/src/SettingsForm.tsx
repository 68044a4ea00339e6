import { zodResolver } from '@hookform/resolvers/zod';
import { useState } from 'react';
import { Controller, useFieldArray, useForm } from 'react-hook-form';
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
import { loadSettings, saveSettings, schema, type Settings } from './settings.ts';

export function SettingsForm() {
  const { control, formState, handleSubmit, reset, setError, watch } = useForm({
    resolver: zodResolver(schema),
    defaultValues: loadSettings(),
  });
  const { errors, isDirty, isSubmitting } = formState;
  const invites = useFieldArray({ control, name: 'invites' });
  const [isAsking, setIsAsking] = useState(false);

  const save = (settings: Settings) =>
    saveSettings(settings).then(
      () => reset(settings),
      () => setError('root', { message: 'That did not work. Try again.' }),
    );

  return (
    <form noValidate onSubmit={handleSubmit(save)}>
      <h1>Workspace settings</h1>
      <Field control={control} name="name" label="Name">
        {(field) => <Input x-model_field_trim={field} />}
      </Field>
      <Field control={control} name="seats" label="Seats">
        {(field) => <Input type="number" x-model_field_required={field} />}
      </Field>

      <label className="row">
        <Controller
          control={control}
          name="digest.isOn"
          render={({ field }) => <Switch x-model_field={field} />}
        />
        Send a digest
      </label>
      <Controller
        x-if={watch('digest.isOn')}
        control={control}
        name="digest.period"
        render={({ field }) => (
          <RadioGroup aria-label="How often" x-model_field={field}>
            <label x-for={period in ['daily', 'weekly', 'monthly']} key={period} className="row">
              <RadioGroupItem value={period} /> {period}
            </label>
          </RadioGroup>
        )}
      />

      <h2>Invites</h2>
      <div x-for={({ id }, index) in invites.fields} key={id} className="row">
        <Field control={control} name={`invites.${index}.email`} label="Email">
          {(field) => <Input type="email" x-model_field_trim={field} />}
        </Field>
        <label className="row">
          <Controller
            control={control}
            name={`invites.${index}.isAdmin`}
            render={({ field }) => <Switch x-model_field={field} />}
          />
          Admin
        </label>
        <Button onClick={() => invites.remove(index)}>Remove</Button>
      </div>
      <p x-empty>Nobody is invited.</p>
      <Button onClick={() => invites.append({ email: '', isAdmin: false })}>Add an invite</Button>

      <footer className="row">
        <Button type="submit" isPrimary disabled={isSubmitting}>
          Save
        </Button>
        <Button x-show={isDirty} onClick={() => setIsAsking(true)}>
          Discard
        </Button>
        <output x-if={isSubmitting}>Saving…</output>
        <output x-else-if={errors.root}>{errors.root.message}</output>
        <output x-else-if={!isDirty}>No unsaved changes</output>
      </footer>

      <AlertDialog x-model:open={isAsking}>
        <AlertDialogContent>
          <AlertDialogTitle>Discard your changes?</AlertDialogTitle>
          <AlertDialogDescription>The form goes back to what was last saved.</AlertDialogDescription>
          <div className="row">
            <AlertDialogCancel className="button">Keep editing</AlertDialogCancel>
            <AlertDialogAction className="button primary" onClick={() => reset()}>
              Discard changes
            </AlertDialogAction>
          </div>
        </AlertDialogContent>
      </AlertDialog>
    </form>
  );
}
