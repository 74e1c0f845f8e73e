import { Bench } from 'tinybench';

const ROUNDS = 41;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * Times each contender over all of `items`, and returns each round's nanoseconds an item, by name. They take turns for
 * many short rounds, so that a slow moment on the machine does not fall on one alone.
 */
export function measure(items, contenders) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: 20,
      iterations: 3,
      warmupTime: round === 0 ? 500 : 0,
      warmupIterations: 1,
      throws: true,
    });
    for (const [name, run] of Object.entries(contenders)) {
      bench.add(name, () => {
        for (const item of items) measure.last = run(item);
      });
    }
    const times = bench.runSync().map(({ name, result }) => [name, (result.latency.p50 * 1e6) / items.length]);
    rounds.push(Object.fromEntries(times));
  }
  return rounds;
}

/** The median of a figure that is worked out from each round's own times, so that the machine's drift cancels. */
export const across = (rounds, figure) => median(rounds.map(figure));

export const ratio = (rounds, figure) => `${across(rounds, figure).toFixed(2)}×`;

/** Prints one comparison as a line of figures and a conclusion. */
export function report(title, rounds, conclusion) {
  console.log(`\n${title}`);
  for (const name of Object.keys(rounds[0])) {
    const time = across(rounds, (times) => times[name]);
    console.log(`  ${name.padEnd(44)}${time.toFixed(0).padStart(8)} ns`);
  }
  console.log(`  => ${conclusion}`);
}
