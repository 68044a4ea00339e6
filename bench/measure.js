export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The order of a round, in which no item always comes first, or always after the same one. */
export const inTurn = (items, round) =>
  items.map((_, turn) => items[(round + (round % 2 ? items.length - turn : turn)) % items.length]);

/**
 * The median milliseconds of each task. Tasks take turns, so that a slow moment of the machine falls on all alike.
 * A turn repeats its task for long enough to pay for its own garbage, and the order changes from round to round.
 */
export function interleave(tasks, { rounds = 41, warmUp = 10, turnMs = 0 } = {}) {
  const names = Object.keys(tasks);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const name of inTurn(names, round)) {
      const start = performance.now();
      let count = 0;
      do {
        tasks[name]();
        count++;
      } while (performance.now() - start < turnMs);
      if (round >= warmUp) times[name].push((performance.now() - start) / count);
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(times[name])]));
}

export const atMost = (measure, value, limit, unit = '×') => ({
  measure,
  value,
  unit,
  target: `≤ ${limit}`,
  holds: value <= limit,
});

export const atLeast = (measure, value, limit) => ({
  measure,
  value,
  unit: '×',
  target: `≥ ${limit}`,
  holds: value >= limit,
});

export const forReference = (measure, value, unit = '×') => ({ measure, value, unit });
