import type { ReactNode } from 'react';

export function Field({ label, error, children }: { label: string; error?: string; children: ReactNode }) {
  return (
    <div className="field" x-class={{ invalid: error }}>
      <label>
        {label}
        {children}
      </label>
      <small x-if={error} role="alert">
        {error}
      </small>
    </div>
  );
}
