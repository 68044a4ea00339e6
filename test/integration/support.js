// Projects that use the built package with real tools. Each folder here with a lockfile is one set of tools.
import { spawn } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { createFolder, ROOT } from '../support/package.js';

/**
 * A project inside `test/integration/<tools>`, so that it finds those tools and then the checkout's, with
 * no install and no links. It has all that `createFolder` gives. Call its `remove()` when done.
 */
export function createProject(tools, files = {}) {
  const folder = createFolder(
    { 'package.json': JSON.stringify({ private: true, type: 'module' }), ...files },
    join(ROOT, 'test/integration', tools, '.project-'),
  );
  // A copy, as tools treat a linked package as source.
  for (const name of ['package.json', 'dist', 'docs/agents.md'])
    cpSync(join(ROOT, name), join(folder.path, 'node_modules/jsx-directives', name), { recursive: true });

  const running = new Set();

  /** Starts Node, or the command of an installed package: `start(['vite', 'build'])`. */
  function start([command, ...args], env = {}) {
    const script = command === 'node' ? [] : [findCommand(tools, command)];
    // The commands of Bun and of a second Node are programs, not scripts.
    const [program, ...rest] = /(\.exe|bin\/node)$/.test(script[0]) ? script : [process.execPath, ...script];
    const child = spawn(program, [...rest, ...args], {
      cwd: folder.path,
      env: { ...userEnvironment(), ...env },
    });
    let output = '';
    const printed = () => stripVTControlCharacters(output);
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    const done = new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status) => resolve({ status, output: printed() }));
    });
    const handle = {
      done,
      output: printed,
      /** The match, once the output has one. */
      waitFor: (pattern) =>
        new Promise((resolve, reject) => {
          const look = () => pattern.test(printed()) && resolve(printed().match(pattern));
          for (const stream of [child.stdout, child.stderr]) stream.on('data', look);
          look();
          done.then(() => reject(new Error(`${command} ended before ${pattern}.\n${printed()}`)), reject);
        }),
      stop() {
        child.kill();
        return done;
      },
    };
    running.add(handle);
    return handle;
  }

  return {
    ...folder,
    start,
    /** Gives `{ status, output }`, with both streams in `output`. */
    attempt: (command, env) => start(command, env).done,
    /** Gives the output, or throws with it. */
    async run(command, env) {
      const { status, output } = await start(command, env).done;
      if (status !== 0) throw new Error(`${command.join(' ')} failed.\n${output}`);
      return output;
    },
    async remove() {
      await Promise.all([...running].map((handle) => handle.stop()));
      folder.remove();
    },
  };
}

/** Gives a test file a `createProject(files)` whose projects are removed after each test. */
export function useProjects(tools) {
  const projects = [];
  afterEach(() => Promise.all(projects.splice(0).map((project) => project.remove())));
  return (files) => {
    projects.push(createProject(tools, files));
    return projects.at(-1);
  };
}

/** Tools change their behaviour when they see that Jest is running. */
export function userEnvironment() {
  const entries = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|JEST_.*|FORCE_COLOR)$/.test(name),
  );
  return { ...Object.fromEntries(entries), NO_COLOR: '1', NEXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' };
}

export function findCommand(tools, name) {
  const directory = [join(ROOT, 'test/integration', tools), ROOT]
    .map((parent) => join(parent, 'node_modules', name))
    .find(existsSync);
  if (!directory) throw new Error(`${name} is not installed. Use npm run test:integration.`);
  const { bin } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  return join(directory, typeof bin === 'string' ? bin : (bin[name] ?? Object.values(bin)[0]));
}

/** The code blocks under a heading of docs/setup.md, up to the next heading. */
export function snippets(heading) {
  const page = readFileSync(join(ROOT, 'docs/setup.md'), 'utf8');
  const section = page.split(/^#{2,} /m).find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`docs/setup.md has no section "${heading}".`);
  return [...section.matchAll(/^```\w*\n(.*?)^```$/gms)].map(([, code]) => code);
}

/** The blocks of a section that start with a comment naming their file, as `{ name: code }`. */
export function snippetFiles(heading) {
  const named = snippets(heading).map((code) => /^\/\/ (\S+)\n(.*)/s.exec(code)?.slice(1));
  return Object.fromEntries(named.filter(Boolean));
}

/** A configuration file that sets only the prefix. */
export const configWith = (prefix) => ({
  'jsx-directives.config.json': `// Ours\n{ "prefix": "${prefix}", }`,
});

/** Resolves once `holds` is true. It gives up a little before Jest would, so that no loop outlives its test. */
export async function until(holds) {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries > 1000) throw new Error(`This never became true: ${holds}`);
    await setTimeout(100);
  }
}
