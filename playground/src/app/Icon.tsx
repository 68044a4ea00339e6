const RING = 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0';

const PATHS = {
  back: 'M19 12H5m6-6-6 6 6 6',
  check: 'm5 13 4 4L19 7',
  chevron: 'm9 6 6 6-6 6',
  close: 'M6 6l12 12M18 6 6 18',
  compiled: 'M9 4C5 4 9 12 4 12c5 0 1 8 5 8m6-16c4 0 0 8 5 8-5 0-1 8-5 8',
  drafts: `${RING}M12 7v5l3 2`,
  error: `${RING}M12 8v5m0 3v.1`,
  link: 'M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1m2 4a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1',
  moon: 'M20 14.5A8.5 8.5 0 1 1 9.5 4 7 7 0 0 0 20 14.5',
  preview: 'M7 5v14l12-7z',
  restart: 'M20 4v5h-5m4.5 0a8 8 0 1 0 .3 5',
  source: 'm8 7-5 5 5 5m8-10 5 5-5 5',
  sun: 'M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4m11.2 11.2L19 19M5 19l1.4-1.4M17.6 6.4 19 5',
};

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg className="glyph" viewBox="0 0 24 24" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
