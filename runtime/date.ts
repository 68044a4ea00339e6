/** A `Date` in a `date` or `datetime-local` field. Both ways, the text is the time in the browser's zone. */

const pad = (number: number, length = 2): string => String(number).padStart(length, '0');

/** The text of a model, which may be text already. */
export function dateText(model: unknown, type: string): string {
  if (!(model instanceof Date)) return (model ?? '') as string;
  if (Number.isNaN(+model)) return '';
  const day = `${pad(model.getFullYear(), 4)}-${pad(model.getMonth() + 1)}-${pad(model.getDate())}`;
  // A field refuses seconds unless its `step` allows them, and then its form cannot be submitted.
  return type === 'date' ? day : `${day}T${pad(model.getHours())}:${pad(model.getMinutes())}`;
}

/** The fields that have written a Date. An emptied one has a `null` model, and must not go on with text. */
const dateFields = /* @__PURE__ */ new WeakSet<object>();

/** A model that may start as `null` would get text, unless `_date` says that it holds a Date. */
type Read<Model, IsDate> = IsDate extends true
  ? Date | null
  : 0 extends 1 & Model
    ? string
    : [Extract<Model, Date>] extends [never]
      ? string
      : [Model] extends [Date]
        ? Date | null
        : string | Date | null;

/** The conversion of the field's text. What the field does not show, such as the time of day, stays as the model has it. */
export function dateReader<Model, IsDate extends boolean = false>(
  model: Model,
  isDate?: IsDate,
): (text: string, field?: object) => Read<Model, IsDate>;
export function dateReader(model: unknown, isDate?: boolean): (text: string, field?: object) => unknown {
  return (text, field = {}) => {
    if (!isDate && !(model instanceof Date) && !(model == null && dateFields.has(field))) return text;
    dateFields.add(field);
    const [year, month = 1, day, hours, minutes = 0, seconds = 0] = text.match(/\d+/g)?.map(Number) ?? [];
    if (year === undefined) return null;
    const date = model instanceof Date && !Number.isNaN(+model) ? new Date(model) : new Date(2000, 0);
    // While 2026 is being typed, the year is 20 for a moment. `new Date(20, …)` would read that as 1920.
    date.setFullYear(year, month - 1, day);
    if (hours !== undefined) date.setHours(hours, minutes, seconds, 0);
    return date;
  };
}
