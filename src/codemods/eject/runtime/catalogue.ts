/** The runtime's sources, cut into declarations. The build makes it, with scripts/helpers.js. */
export interface Catalogue {
  /** The names that each of the package's runtime entries exports. */
  entries: Record<string, string[]>;
  /** In the order of the sources. */
  declarations: Declaration[];
}

export interface Declaration {
  name: string;
  /** The package, if this is an import. */
  from?: string;
  ts: Variant;
  /** A type has none. */
  js?: Variant;
}

export interface Variant {
  code: string;
  /** The other declarations that the code uses. */
  needs: string[];
}
