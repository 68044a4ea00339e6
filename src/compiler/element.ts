import type * as t from '@babel/types';
import type { Path } from './ast.ts';
import { type Attribute, blame, type Code, type Jsx, jsx } from './code.ts';
import { lowerCustom } from './custom.ts';
import type { Use } from './directive.ts';
import type { File } from './file.ts';
import { domTag, jsxName } from './jsx.ts';
import { reactExport, traceExternal } from './origin.ts';
import { Props } from './props.ts';
import type { Siblings } from './siblings.ts';
import { lowerTag } from './tags/index.ts';

/** An element on its way through its directives, from the outermost to the innermost. */
export class Element {
  readonly file: File;
  readonly path: Path<t.JSXElement>;
  readonly uses: Use[];
  readonly props: Props;
  /** The tag, if this is no component. */
  readonly domTag: string | undefined;
  /** The siblings that this element's directives may take. */
  siblings: Siblings | undefined;
  readonly #wrappers: ((created: Code) => Code)[] = [];

  constructor(file: File, path: Path<t.JSXElement>) {
    this.file = file;
    this.path = path;
    this.uses = file.uses.get(path.node) ?? [];
    this.props = new Props(file, path.node.openingElement);
    this.domTag = domTag(path.node);
    const key = file.defaultKeys.get(path.node);
    if (key) this.props.offerKey(() => key);
  }

  get tagName(): string {
    return jsxName(this.path.node.openingElement.name);
  }

  get isFragment(): boolean {
    if (this.domTag) return false;
    const { scopes, options } = this.file;
    const external = traceExternal(scopes, this.path.node.openingElement.name, this.path);
    return reactExport(external, options.pragmaType) === 'Fragment';
  }

  find(directive: string): Use | undefined {
    return this.file.findUse(this.path.node, directive);
  }

  lower(): Code {
    return this.#lowerFrom(0);
  }

  lowerInside(use: Use): Code {
    return this.#lowerFrom(this.uses.indexOf(use) + 1);
  }

  /** Passes the element through `wrap` where it is created, with all its props final. */
  wrapCreated(origin: t.Node, wrap: (created: Code) => Code): void {
    this.#wrappers.push((created) => blame(origin, wrap(created)));
  }

  #lowerFrom(index: number): Code {
    const use = this.uses[index];
    if (!use) return this.#create();
    const inner = (): Code => this.#lowerFrom(index + 1);
    if (use.directive.setsProps && (this.file.tags.has(this.path.node) || this.isFragment)) {
      this.file.report('needs-element', use.attribute, { name: use.name, tag: this.tagName });
      return inner();
    }
    return blame(use.attribute, use.directive.lower(use, this, inner));
  }

  #create(): Code {
    const { file } = this;
    const { node } = this.path;
    const tag = file.tags.get(node);
    if (tag) return lowerTag(this, tag);

    const children = file.children.get(node) ?? node.children;
    const create = (name: Jsx['tag'], attributes: Attribute[]): Code =>
      this.#wrappers.reduce<Code>((created, wrap) => wrap(created), jsx(name, attributes, children));
    const custom = file.customUses.get(node);
    return custom
      ? lowerCustom(this, custom, create)
      : this.props.finish((attributes) => create(node, attributes));
  }
}
