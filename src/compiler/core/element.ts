import type * as t from '@babel/types';
import type { Path } from '../../syntax/ast.ts';
import { domTag, jsxName } from '../../syntax/jsx.ts';
import { reactExport, traceExternal } from '../../syntax/trace.ts';
import { type Attribute, blame, type Code, type Jsx, jsx } from './code.ts';
import { type DirectiveUse, isDirectiveUse, type Use } from './feature.ts';
import type { File } from './file.ts';
import { Key } from './key.ts';
import { Props } from './props.ts';
import type { Siblings } from './siblings.ts';

/** An element on its way through its features, from the outermost to the innermost. */
export class Element {
  readonly file: File;
  readonly path: Path<t.JSXElement>;
  readonly uses: Use[];
  readonly props: Props;
  readonly key: Key;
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
    this.key = new Key(file, this.props, path.node.openingElement);
    this.domTag = domTag(path.node);
  }

  get tagName(): string {
    return jsxName(this.path.node.openingElement.name);
  }

  /** The name that React exports this component under, if it is one of React's own. */
  get reactName(): string | undefined {
    const { file, path } = this;
    if (this.domTag) return undefined;
    return reactExport(
      traceExternal(file.scopes, path.node.openingElement.name, path),
      file.options.pragmaType,
    );
  }

  /** False for a `<Fragment>`, and for an element that is compiled away. */
  get takesProps(): boolean {
    return !this.file.isReplaced(this.path.node) && this.reactName !== 'Fragment';
  }

  find(directive: string): DirectiveUse | undefined {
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

  /** Hands the final attributes to `build`. A feature that creates the element itself calls this in place of `inner`. */
  finish(build: (attributes: Attribute[]) => Code): Code {
    this.key.addDefault();
    return this.props.finish(build);
  }

  /** The element's children inside the given tag and attributes. */
  create(tag: Jsx['tag'], attributes: Attribute[]): Code {
    const { node } = this.path;
    const children = this.file.children.get(node) ?? node.children;
    return this.#wrappers.reduce<Code>((created, wrap) => wrap(created), jsx(tag, attributes, children));
  }

  #lowerFrom(index: number): Code {
    const use = this.uses[index];
    if (!use) return this.finish((attributes) => this.create(this.path.node, attributes));
    const inner = (): Code => this.#lowerFrom(index + 1);
    if (!isDirectiveUse(use)) return use.feature.lower(use, this, inner);
    if (use.feature.setsProps && !this.takesProps) {
      this.file.report('needs-element', use.attribute, { name: use.name, tag: this.tagName });
      return inner();
    }
    return blame(use.attribute, use.feature.lower(use, this, inner));
  }
}
