import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compilers } from './compilers.js';
import { atMost, interleave } from './measure.js';
import { SHAPES } from './shapes.js';

const LABELS = { transform: '`transform()`', ourPlugin: 'Babel plugin' };
const TURNS = { rounds: 21, warmUp: 5 };

function growth(compile, { size, source }, settings) {
  const [small, large] = [source(size), source(size * 10)];
  // Ten small files against one large one, so that both sides pay for as much garbage.
  const tenSmall = () => Array.from({ length: 10 }, () => void compile(small));
  const time = interleave({ tenSmall, large: () => compile(large) }, settings);
  return (10 * time.large) / time.tenSmall;
}

export default function scaling() {
  const flags = ['--expose-gc', '--min-semi-space-size=1024', '--max-semi-space-size=1024'];
  const script = fileURLToPath(new URL('allocation.js', import.meta.url));
  const memory = JSON.parse(execFileSync(process.execPath, [...flags, script], { encoding: 'utf8' }));

  return Object.entries(SHAPES).flatMap(([name, shape]) =>
    Object.entries(LABELS).flatMap(([compiler, label]) => [
      atMost(`10× the ${name}: time, ${label}`, growth(compilers[compiler], shape, TURNS), 25),
      atMost(`10× the ${name}: memory, ${label}`, memory[`${name} ${compiler}`], 25),
    ]),
  );
}
