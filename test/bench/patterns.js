import { loadBuiltFunctions } from "../support/builtFunctions.js";
import { asRanges, drawLoans, hasRoot } from "./loans.js";
import { nanosecondsPerLoan, printTimes, target } from "./measure.js";
import { PEER, peerOn } from "./peer.js";

const ROWS = 20_000;
const [INTEREST_ONLY, STEP] = [
  ["interest only", 6],
  ["annual step", 0.05],
];
const SKIPS = [
  ["skips a year", 3],
  ["skip from", 2],
];
const PATTERNS = {
  "interest only": [INTEREST_ONLY],
  "an annual step": [STEP],
  skips: SKIPS,
  "all three and a balloon": [INTEREST_ONLY, STEP, ...SKIPS, ["balloon", 0.1]],
};

const call = loadBuiltFunctions();
const drawn = { ...drawLoans(call, ROWS, () => true), term: Array(ROWS).fill(84) };
const { ltv, depreciation, term } = asRanges(drawn);

const tasks = Object.entries(PATTERNS).map(([name, pattern]) => {
  const options = [...pattern, ["if none", -1]];
  // These have a critical rate, which takes longest to find.
  const isRooted = call("CRITRATE", ltv, depreciation, term, null, options).map(([rate]) => hasRoot(rate));
  const rooted = [ltv, depreciation, term].map((cells) => cells.filter((_, row) => isRooted[row]));
  return [`CRITRATE with ${name}`, [rooted[0].length, () => call("CRITRATE", ...rooted, null, options)]];
});
const times = nanosecondsPerLoan({ [PEER]: [ROWS, peerOn(drawn)], ...Object.fromEntries(tasks) });

console.log("Payment patterns, on 84-month loans");
printTimes(times);
for (const [name] of tasks) target(`${name}, in calls of rate()`, times[name] / times[PEER], { most: 5 });
