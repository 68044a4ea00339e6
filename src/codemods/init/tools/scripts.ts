/** Reads and edits the scripts of package.json. */
import type { Project } from '../project.ts';

/** Replaces each script with what `change` makes of it. */
export function editScripts(project: Project, change: (script: string, name: string) => string): void {
  const manifest = project.open('package.json');
  for (const name of manifest.keysOf(['scripts'])) {
    const node = manifest.get(['scripts', name]);
    if (node?.type !== 'StringLiteral') continue;
    const script = change(node.value, name);
    if (script !== node.value) manifest.set(['scripts', name], JSON.stringify(script));
  }
}
