const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The median milliseconds of each task. Tasks take turns, each round starting with another, so that a slow moment
 * of the machine or one task's garbage falls on all of them alike.
 */
export function interleave(tasks, { rounds = 41, warmUp = 10, repeat = 1 } = {}) {
  const names = Object.keys(tasks);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const start = performance.now();
      for (let count = 0; count < repeat; count++) tasks[name]();
      if (round >= warmUp) times[name].push((performance.now() - start) / repeat);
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
