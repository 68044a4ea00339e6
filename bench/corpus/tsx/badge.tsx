import type { ReactNode } from 'react';

type Tone = 'neutral' | 'good' | 'bad';

export const Badge = ({ tone, count, children }: { tone: Tone; count?: number; children: ReactNode }) => (
  <span className="badge" x-class={{ good: tone === 'good', bad: tone === 'bad' }}>
    {children}
    <b x-if={count !== undefined}>{count}</b>
  </span>
);
