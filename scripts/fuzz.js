// `npm run fuzz [-- <seed> [<runs>]]`: the tests of test/fuzz, on many more inputs than `npm test` gives them.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const [seed = randomInt(2 ** 31), runs = 30_000] = process.argv.slice(2);
console.log(`Repeat this run with: npm run fuzz -- ${seed} ${runs}`);
const env = { ...process.env, FUZZ_SEED: seed, FUZZ_RUNS: runs };
process.exitCode =
  spawnSync('npm run --silent jest -- test/fuzz', { env, shell: true, stdio: 'inherit' }).status ?? 1;
