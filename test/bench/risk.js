import { loadBuiltFunctions } from "../support/builtFunctions.js";
import { asRanges, drawLoans } from "./loans.js";
import { nanosecondsPerLoan, printTimes, target } from "./measure.js";
import { PEER, peerOn } from "./peer.js";

const ROWS = 10_000;
const RISK = [
  ["default elasticity", 2.5],
  ["annual prepayment", 0.16],
  ["recovery lag", 3],
  ["scatter", 0.08],
  ["annual volatility", 0.08],
  ["annual depreciation spread", 0.034],
];
const SURE = [...RISK, ["confidence", 0.9], ["if none", -1]];

const call = loadBuiltFunctions();
const drawn = { ...drawLoans(call, ROWS, () => true), term: Array(ROWS).fill(72) };
const { ltv, rate, depreciation, term } = asRanges(drawn);
const loan = [ltv, rate, depreciation, term];

const times = nanosecondsPerLoan({
  [PEER]: [ROWS, peerOn(drawn)],
  COVERCHANCE: [ROWS, () => call("COVERCHANCE", ...loan, RISK)],
  EXPLOSS: [ROWS, () => call("EXPLOSS", ...loan, 0.014, 0.45, RISK)],
  EXPYIELD: [ROWS, () => call("EXPYIELD", ...loan, 0.014, 0.45, null, RISK)],
  MINRATE: [ROWS, () => call("MINRATE", ltv, depreciation, term, 0.014, 0.45, 0.06, null, RISK)],
  "MAXLTV at a confidence": [ROWS, () => call("MAXLTV", rate, depreciation, term, SURE)],
});

console.log("Risk, on 72-month loans with elasticity, prepayment, a lag and spreads");
printTimes(times);
for (const [name, most] of Object.entries({ COVERCHANCE: 3, EXPLOSS: 5, EXPYIELD: 8, MINRATE: 30 })) {
  target(`${name}, in calls of rate()`, times[name] / times[PEER], { most });
}
