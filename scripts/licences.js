// A build plugin: dist/ holds the code of a few packages, and must carry their licences.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const licences = {
  name: 'licences',
  generateBundle(_, bundle) {
    const folders = Object.values(bundle)
      .flatMap((chunk) => chunk.moduleIds ?? [])
      .flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []);
    const notices = [...new Set(folders)].sort().map((folder) => {
      const read = (file) => readFileSync(join(folder, file), 'utf8');
      const { name, version } = JSON.parse(read('package.json'));
      return `${name} ${version}\n\n${read(readdirSync(folder).find((file) => /^licen[cs]e/i.test(file)))}`;
    });
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: notices.join('\n\n') });
  },
};
