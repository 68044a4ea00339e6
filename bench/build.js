import assert from 'node:assert/strict';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, ROOT } from '../test/support/package.js';
import { atMost, forReference, interleave, median } from './measure.js';
import { clearCache, writeApplication } from './project.js';

const FILES = 300;

const config = (imports, plugins) => `import react from '@vitejs/plugin-react';
${imports}
process.on('exit', () => console.log(process.resourceUsage().maxRSS));
export default { plugins: [${plugins}], logLevel: 'error' };`;

const PAGE = {
  'index.html': '<div id="root"></div><script type="module" src="/main.tsx"></script>',
  'main.tsx': `import { createRoot } from 'react-dom/client';
import * as pages from './index';
createRoot(document.getElementById('root')).render(Object.values(pages).map((Page) => <Page orders={[]} />));`,
};

/** Each build is its folder and its configuration. */
const BUILDS = {
  precompiled: ['compiled', 'without.js'],
  first: ['written', 'with.js'],
  repeated: ['written', 'with.js'],
  noDirectives: ['compiled', 'with.js'],
};

function install({ path }) {
  const ours = join(path, 'node_modules/jsx-directives');
  // A copy, as the runtime behind a link would count as the project's own source.
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(ours, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(ours, 'node_modules'), 'junction');
  for (const name of ['react', 'react-dom', '@vitejs'])
    symlinkSync(join(ROOT, 'node_modules', name), join(path, 'node_modules', name), 'junction');
}

/** The median milliseconds and peak kilobytes of each build. */
function measure(count, names, turns) {
  const project = createFolder({
    'package.json': '{ "type": "module" }',
    'without.js': config('', 'react()'),
    'with.js': config(`import directives from 'jsx-directives/vite';`, 'directives(), react()'),
  });
  const peaks = Object.fromEntries(names.map((name) => [name, []]));
  const task = (name) => () => {
    const [folder, configFile] = BUILDS[name];
    if (name === 'first') clearCache(project);
    const vite = join(ROOT, 'node_modules/vite/bin/vite.js');
    peaks[name].push(Number(project.node(vite, 'build', folder, '--config', configFile)));
  };
  try {
    install(project);
    writeApplication(project, count, PAGE);
    const time = interleave(Object.fromEntries(names.map((name) => [name, task(name)])), turns);
    // A bundle's name holds the hash of its content.
    const bundles = (folder) => readdirSync(join(project.path, folder, 'dist/assets'));
    assert.deepEqual(bundles('written'), bundles('compiled'));
    return { time, memory: Object.fromEntries(names.map((name) => [name, median(peaks[name])])) };
  } finally {
    project.remove();
  }
}

export default function build() {
  const small = measure(FILES, Object.keys(BUILDS), { rounds: 21, warmUp: 1 });
  const large = measure(10 * FILES, ['precompiled', 'first'], { rounds: 3, warmUp: 0 });
  const { time } = small;
  const added = ({ first, precompiled }) => first - precompiled;
  const growth = (quantity) => added(large[quantity]) / added(small[quantity]);
  return [
    atMost(
      `First \`vite build\` of ${FILES} components ÷ the precompiled one`,
      time.first / time.precompiled,
      3.5,
    ),
    atMost('The same build repeated', time.repeated / time.precompiled, 1.7),
    atMost(
      'A build with no directives, with our plugin ÷ without',
      time.noDirectives / time.precompiled,
      1.5,
    ),
    forReference('The time of the precompiled build', Math.round(time.precompiled), ' ms'),
    atMost('10× the files in a first build: the time that we add', growth('time'), 11),
    atMost('10× the files in a first build: the peak memory that we add', growth('memory'), 11),
  ];
}
