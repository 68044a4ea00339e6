/** All that a link or a draft holds. */
export interface Project {
  code: string;
  language: 'jsx' | 'tsx';
  options: { prefix: string };
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * The project in untrusted data, if it is one. Only known fields are copied, so a link cannot set other
 * compiler options. Any text is a prefix here: a half-typed one must be kept, and the compiler reports it.
 */
export function toProject(value: unknown): Project | undefined {
  if (!isRecord(value) || !isRecord(value.options)) return undefined;
  const { code, language } = value;
  const { prefix } = value.options;
  if (typeof code !== 'string' || typeof prefix !== 'string') return undefined;
  if (language !== 'jsx' && language !== 'tsx') return undefined;
  return { code, language, options: { prefix } };
}

export const isSameProject = (a: Project, b: Project): boolean =>
  a.code === b.code && a.language === b.language && a.options.prefix === b.options.prefix;
