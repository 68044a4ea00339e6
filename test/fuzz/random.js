import fc from 'fast-check';

/** `FUZZ_SEED` and `FUZZ_RUNS` choose the inputs; `npm run fuzz` asks for many. */
export const settings = (runs) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? runs),
});

/** A number that a mutation takes modulo its choices, without fast-check's leaning to small ones. */
export const dice = fc.noBias(fc.nat(2 ** 30));

export const pick = (choices, roll) => choices[roll % choices.length];
