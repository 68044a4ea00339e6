/** shadcn/ui copies its components into a project. Its components.json says under which alias they are imported. */
import { parse } from 'jsonc-parser';
import { isRecord, isText, type Models, SHADCN_MODELS } from '../../compiler/index.ts';
import { readLeniently } from '../source.ts';

/** The conventions of the project's copies, by module. Other tools have a file of this name too, so none is refused. */
export function readShadcnModels(file: string): Models {
  const settings: unknown = parse(readLeniently(file), [], { allowTrailingComma: true });
  // The React Aria style has the same files with other props, many of them `value` and `onChange`.
  if (isRecord(settings) && isText(settings.style) && settings.style.startsWith('aria-')) return {};
  const { ui, components } = isRecord(settings) && isRecord(settings.aliases) ? settings.aliases : {};
  const folder = isText(ui) ? ui : isText(components) ? `${components}/ui` : undefined;
  if (!folder) return {};
  return Object.fromEntries(
    Object.entries(SHADCN_MODELS).map(([name, models]) => [`${folder}/${name}`.replace('//', '/'), models]),
  );
}

/** What the user has written wins, component by component. */
export function mergeModels(found: Models, written: Models): Models {
  const modules = Object.keys({ ...found, ...written });
  return Object.fromEntries(modules.map((module) => [module, { ...found[module], ...written[module] }]));
}
