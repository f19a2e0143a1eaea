import { Bench } from "tinybench";

const ROUNDS = 5;

/**
 * The median time of each task, in nanoseconds for each loan. Tasks take turns, so that a busy moment on the
 * machine falls on all of them. A task is [loans, run].
 */
export function nanosecondsPerLoan(tasks) {
  const samples = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({ time: 400, iterations: 4, warmup: round === 0, warmupIterations: 2, throws: true });
    for (const [name, [, run]] of Object.entries(tasks)) bench.add(name, run, { async: false });
    for (const { name, result } of bench.runSync()) samples[name].push((result.latency.mean * 1e6) / tasks[name][0]);
  }
  return Object.fromEntries(
    Object.entries(samples).map(([name, times]) => [name, times.sort((a, b) => a - b)[ROUNDS >> 1]]),
  );
}

/** The most memory that this process has held, inputs included. */
export const peakMegabytes = () => (process.resourceUsage().maxRSS * 1024) / 1e6;

export function printTimes(times) {
  for (const [name, time] of Object.entries(times)) {
    console.log(`  ${name.padEnd(58)}${Math.round(time).toLocaleString("en-US").padStart(9)} ns a loan`);
  }
}

/** Prints a target, and fails the run if it is missed. */
export function target(name, value, { least = -Infinity, most = Infinity }) {
  const met = value >= least && value <= most;
  const bound = least > -Infinity ? `at least ${least}` : `at most ${most}`;
  console.log(`  ${met ? "met   " : "MISSED"} ${name}: ${value.toFixed(value < 1 ? 2 : 1)} (${bound})`);
  if (!met) process.exitCode = 1;
}
