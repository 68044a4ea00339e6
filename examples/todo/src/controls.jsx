// x-model binds any component that takes `value` and `onChange`.

export function Checkbox({ label, value, onChange }) {
  return <input type="checkbox" aria-label={label} checked={value} onChange={() => onChange(!value)} />;
}

export function Choice({ options, value, onChange }) {
  return (
    <button
      x-for={option in options}
      key={option}
      type="button"
      x-class={{ selected: option === value }}
      aria-pressed={option === value}
      onClick={() => onChange(option)}
    >
      {option}
    </button>
  );
}
