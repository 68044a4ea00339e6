import { useForm as useMantineForm } from '@mantine/form';
import { Checkbox, FormControlLabel, Radio, RadioGroup, Switch, TextField } from '@mui/material';
import * as Themes from '@radix-ui/themes';
import { useForm as useTanStackForm, useStore } from '@tanstack/react-form';
import { FormikProvider, useField, useFormik } from 'formik';
import { Controller, useFieldArray, useForm } from 'react-hook-form';

const FIRST = {
  name: 'Ann',
  age: 30,
  isOn: false,
  size: 's',
  meals: [],
  guests: [{ name: 'Bo' }, { name: 'Cy' }],
};
const SIZES = ['s', 'm'];
const MEALS = ['lunch', 'dinner'];
const required = (name) => (name ? undefined : 'Required');

// Each gives `field(name, render)`, and the state of its form in the same words.
const LIBRARIES = {
  'react-hook-form'() {
    const { control, watch, formState, reset, handleSubmit } = useForm({
      defaultValues: FIRST,
      mode: 'onBlur',
    });
    const guests = useFieldArray({ control, name: 'guests' });
    const rules = (name) => (name === 'name' ? { validate: required } : {});
    return {
      field: (name, render) => (
        <Controller control={control} name={name} rules={rules(name)} render={({ field }) => render(field)} />
      ),
      values: watch(),
      keys: guests.fields.map(({ id }) => id),
      error: formState.errors.name?.message,
      isTouched: formState.touchedFields.name,
      removeGuest: () => guests.remove(0),
      reset: () => reset(),
      submit: handleSubmit(() => {}),
    };
  },
  'TanStack Form'() {
    const form = useTanStackForm({ defaultValues: FIRST });
    const { values, fieldMeta } = useStore(form.store, (state) => state);
    const validators = (name) => (name === 'name' ? { onBlur: ({ value }) => required(value) } : {});
    return {
      field: (name, render) => (
        <form.Field name={name.replace(/\.(\d)/, '[$1]')} validators={validators(name)}>
          {render}
        </form.Field>
      ),
      values,
      error: fieldMeta.name?.errors[0],
      isTouched: fieldMeta.name?.isBlurred,
      removeGuest: () => form.removeFieldValue('guests', 0),
      reset: () => form.reset(),
    };
  },
  Formik() {
    const form = useFormik({
      initialValues: FIRST,
      validate: ({ name }) => (name ? {} : { name: 'Required' }),
    });
    return {
      field: (name, render) => (
        <FormikProvider value={form}>
          <FormikField name={name} render={render} />
        </FormikProvider>
      ),
      values: form.values,
      error: form.errors.name,
      isTouched: form.touched.name,
      removeGuest: () => form.setFieldValue('guests', form.values.guests.slice(1)),
      reset: () => form.resetForm(),
    };
  },
  Mantine() {
    const form = useMantineForm({
      initialValues: FIRST,
      validateInputOnBlur: true,
      validate: { name: required },
    });
    return {
      field: (name, render) =>
        render(form.getInputProps(name, { type: name === 'isOn' ? 'checkbox' : 'input' })),
      values: form.values,
      error: form.errors.name,
      isTouched: form.isTouched('name'),
      removeGuest: () => form.removeListItem('guests', 0),
      reset: form.reset,
      submit: form.onSubmit(
        () => {},
        () => (form.getInputNode('name').querySelector('input') ?? form.getInputNode('name')).focus(),
      ),
    };
  },
};

const FormikField = ({ name, render }) => render(useField(name)[0]);

const KITS = {
  native: {
    text: (label) => (field) => <input aria-label={label} x-model_field_trim={field} />,
    age: (field) => <input aria-label="age" type="number" x-model_field={field} />,
    isOn: (field) => <input aria-label="isOn" type="checkbox" x-model_field={field} />,
    size: (field) => (
      <input
        x-for={size in SIZES}
        aria-label={`size ${size}`}
        type="radio"
        value={size}
        x-model_field={field}
      />
    ),
    meals: (field) => (
      <input x-for={meal in MEALS} aria-label={meal} type="checkbox" value={meal} x-model_field={field} />
    ),
  },
  MUI: {
    text: (label) => (field) => <TextField label={label} x-model_field_trim={field} />,
    age: (field) => <TextField label="age" x-model_field_number={field} />,
    isOn: (field) => <FormControlLabel label="isOn" control={<Switch x-model_field={field} />} />,
    size: (field) => (
      <RadioGroup x-model_field={field}>
        <FormControlLabel x-for={size in SIZES} label={`size ${size}`} value={size} control={<Radio />} />
      </RadioGroup>
    ),
    meals: (field) => (
      <label x-for={meal in MEALS}>
        <Checkbox value={meal} x-model_field={field} />
        {meal}
      </label>
    ),
  },
  Radix: {
    text: (label) => (field) => <Themes.TextField.Root aria-label={label} x-model_field_trim={field} />,
    age: (field) => <Themes.TextField.Root aria-label="age" type="number" x-model_field={field} />,
    isOn: (field) => <Themes.Switch aria-label="isOn" x-model_field={field} />,
    size: (field) => (
      <Themes.RadioGroup.Root x-model_field={field}>
        <Themes.RadioGroup.Item x-for={size in SIZES} aria-label={`size ${size}`} value={size} />
      </Themes.RadioGroup.Root>
    ),
    meals: (field) => (
      <Themes.Checkbox x-for={meal in MEALS} aria-label={meal} value={meal} x-model_field={field} />
    ),
  },
};

export function Form({ library, kit }) {
  const { field, values, keys, error, isTouched, removeGuest, reset, submit } = LIBRARIES[library]();
  const { text, age, isOn, size, meals } = KITS[kit];
  window.model = { values, error, isTouched: !!isTouched };
  return (
    <form onSubmit={submit}>
      {field('name', text('name'))}
      {field('age', age)}
      {field('isOn', isOn)}
      {field('size', size)}
      {field('meals', meals)}
      <div x-for={(_, index) in keys ?? values.guests} key={keys?.[index] ?? index}>
        {field(`guests.${index}.name`, text(`guest ${index}`))}
      </div>
      <button type="button" onClick={removeGuest}>
        Remove
      </button>
      <button type="button" onClick={reset}>
        Reset
      </button>
      <button x-if={submit}>Submit</button>
    </form>
  );
}

export function Spread() {
  const { control, watch } = useForm({ defaultValues: { age: null } });
  window.model = watch('age');
  return (
    <Controller
      control={control}
      name="age"
      render={({ field }) => <input {...field} x-model_field_number={field} />}
    />
  );
}
