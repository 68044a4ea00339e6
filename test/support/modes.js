/** The ways to render a fixture, and the hosts that they are paired with. */
import { HOSTS } from './hosts.js';

export const MODES = { react18: 'React 18', strict: 'StrictMode', hydrate: 'hydration' };

const [babel7, babel8, text] = HOSTS;

// Four runs in place of twenty-four: each emitter meets each mode, and each React meets both other modes.
const RUNS = [
  { host: babel7, modes: ['react18', 'strict'] },
  { host: babel8, modes: ['hydrate'] },
  { host: text, modes: ['strict'] },
  { host: text, modes: ['react18', 'hydrate'] },
];

/** An opt-out takes a mode from its runs, which still happen. */
export function runsOf({ error, optOut }) {
  const runs = error ? HOSTS.map((host) => ({ host, modes: [] })) : RUNS;
  return runs.map(({ host, modes: all }) => {
    const modes = all.filter((mode) => !(mode in optOut));
    return { name: [host.name, ...modes.map((mode) => MODES[mode])].join(', '), host, modes };
  });
}
