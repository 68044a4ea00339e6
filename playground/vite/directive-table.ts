/** The compiler's table of directives, as data. Importing the table itself would put the parser in the page's bundle. */
import type { Plugin } from 'vite';
import { DIRECTIVES } from '../../src/compiler/index.ts';

const ID = 'virtual:directives';

export function directiveTable(): Plugin {
  return {
    name: 'directive-table',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load(id) {
      if (id !== `\0${ID}`) return undefined;
      return `export default ${JSON.stringify(DIRECTIVES, ['name', 'otherNames', 'help', 'example'])};`;
    },
  };
}
