/** x-model on components and custom elements. */
import { withoutExtension } from '../../../syntax/extensions.ts';
import { traceExternal } from '../../../syntax/origin.ts';
import { camelCase, capitalise } from '../../../syntax/words.ts';
import { arrow, call, type Code, literal } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import type { Convention, Models } from '../../core/options.ts';
import { BUILT_IN_MODELS } from './conventions.ts';
import type { Model } from './model.ts';

const USUAL: Convention = { prop: 'value', event: 'onChange' };

export function bindComponent(model: Model, name: string | undefined): void {
  const { file, props } = model.element;
  const convention = name ? namedConvention(camelCase(name)) : conventionOf(model.element);
  model.claim(convention.prop);
  props.add(
    convention.prop,
    model.converter ? call(file.helper('fieldValue'), model.read) : model.read,
    model.attribute,
  );
  model.listen(convention.event, () => changeHandler(model, convention));
  if (model.isLazy || model.converter) model.keepTypedText(convention === USUAL ? {} : convention);
}

const namedConvention = (prop: string): Convention => ({ prop, event: `on${capitalise(prop)}Change` });

function changeHandler(model: Model, { prop, argument = 0 }: Convention): Code {
  const { file } = model.element;
  const next = file.names.local('next');
  const skipped = Array.from({ length: argument }, (_, index) => file.names.local('_', index));
  const handler = arrow([...skipped, next], model.write(next, true));
  if (argument > 0) return handler;
  return call(file.helper('onValue'), handler, prop === 'checked' ? literal(prop) : undefined);
}

function conventionOf({ file, path, domTag }: Element): Convention {
  const external = domTag ? undefined : traceExternal(file.scopes, path.node.openingElement.name, path);
  if (external?.source === undefined) return USUAL;
  const candidates = spellings(external.source, external.names);
  for (const models of [file.options.models, BUILT_IN_MODELS]) {
    for (const [source, component] of candidates) {
      const convention = lookUp(models, source, component);
      if (convention) return convention;
    }
  }
  return USUAL;
}

/** An import as written, and as its package's main entry exports it: `@mui/material/Switch` is a `Switch`. */
function spellings(source: string, names: string[]): [source: string, component: string][] {
  const written: [string, string] = [source, names.join('.') || 'default'];
  const [, packageName, file] =
    /^((?:@[^/]+\/)?[^./@][^/]*)\/(?:.*\/)?([^/]+)$/.exec(withoutExtension(source)) ?? [];
  if (!packageName || !file) return [written];
  const [first = 'default', ...members] = names;
  return [
    written,
    [packageName, [first === 'default' ? capitalise(camelCase(file)) : first, ...members].join('.')],
  ];
}

function lookUp(models: Models, source: string, component: string): Convention | undefined {
  const components = Object.hasOwn(models, source) ? models[source] : undefined;
  return components && Object.hasOwn(components, component) ? components[component] : undefined;
}
