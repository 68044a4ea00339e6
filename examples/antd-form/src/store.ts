import AsyncValidator, { type RuleItem, type ValidateError } from 'async-validator';
import { makeAutoObservable, runInAction } from 'mobx';

// The package is CommonJS to Node, and some bundlers then hand over all its exports as the default.
const Schema = (AsyncValidator as { default?: typeof AsyncValidator }).default ?? AsyncValidator;

export type Status = 'validating' | 'error' | 'success';

/** One value, its rules, and what they last said of it. */
export class Field<Value = unknown> {
  value: Value;
  status: Status | undefined = undefined;
  error: string | undefined = undefined;
  readonly #initial: Value;
  readonly #rules: RuleItem[];
  /** Counts checks and loads, so that a slow answer about an old value is dropped. */
  #version = 0;

  constructor(initial: Value, rules: RuleItem[] = []) {
    this.value = this.#initial = initial;
    this.#rules = rules;
    makeAutoObservable(this);
  }

  get isRequired(): boolean {
    return this.#rules.some((rule) => rule.required);
  }

  /** Takes a value from the user, and checks it. */
  change(value: Value): void {
    this.value = value;
    void this.validate();
  }

  /** Takes a value from the program, and forgets any verdict. */
  load(value: Value): void {
    this.#version++;
    this.value = value;
    this.status = this.error = undefined;
  }

  reset(): void {
    this.load(this.#initial);
  }

  async validate(): Promise<boolean> {
    const version = ++this.#version;
    const { value } = this;
    this.status = 'validating';
    const error = await firstError(value, this.#rules);
    if (version === this.#version) {
      runInAction(() => {
        this.error = error;
        this.status = error === undefined ? 'success' : 'error';
      });
    }
    return error === undefined;
  }
}

async function firstError(value: unknown, rules: RuleItem[]): Promise<string | undefined> {
  try {
    await new Schema({ value: rules }).validate({ value }, { first: true, suppressWarning: true });
    return undefined;
  } catch (failure) {
    return (failure as { errors?: ValidateError[] }).errors?.[0]?.message ?? 'This could not be checked.';
  }
}

export type Fields<Values> = { [Name in keyof Values]: Field<Values[Name]> };

export type FormStore<Values> = Fields<Values> & {
  values(): Values;
  /** Fills in the given fields, and leaves the others. */
  load(values: Partial<Values>): void;
  /** Shows every field's error, and tells whether there is none. False too if a value changes meanwhile. */
  validate(): Promise<boolean>;
  reset(): void;
};

export function createForm<Values extends object>(fields: Fields<Values>): FormStore<Values> {
  const entries = Object.entries<Field>(fields);
  return {
    ...fields,
    values: () => Object.fromEntries(entries.map(([name, field]) => [name, field.value])) as Values,
    load(values: Record<string, unknown>) {
      runInAction(() => {
        for (const [name, field] of entries) if (values[name] !== undefined) field.load(values[name]);
      });
    },
    async validate() {
      const before = entries.map(([, field]) => field.value);
      const verdicts = await Promise.all(entries.map(([, field]) => field.validate()));
      return entries.every(([, field], index) => verdicts[index] && Object.is(field.value, before[index]));
    },
    reset: () => runInAction(() => entries.forEach(([, field]) => field.reset())),
  };
}
