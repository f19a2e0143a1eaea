import { statSync } from "node:fs";
import { loadBuiltFunctions } from "../support/builtFunctions.js";
import { CARFAX } from "../support/carfax.js";
import { asRanges, drawLoans, hasRoot } from "./loans.js";
import { nanosecondsPerLoan, printTimes, target } from "./measure.js";
import { PEER, peerOn } from "./peer.js";

const ROWS = 100_000;
/** The most that method "paper" takes in one call. */
const APPENDIX_ROWS = 10_000;

const call = loadBuiltFunctions();
const drawn = drawLoans(call, ROWS, hasRoot);
const loans = asRanges(drawn);
const few = asRanges(drawn, APPENDIX_ROWS);
const curved = asRanges(drawLoans(call, ROWS, hasRoot, CARFAX));
const mostlyNone = asRanges(drawLoans(call, ROWS, (rate, row) => rate < 0 || row % 10 === 0));
const critRate = ({ ltv, depreciation, term }, ...rest) => call("CRITRATE", ltv, depreciation, term, null, ...rest);
const appendix = () => critRate(few, [["method", "paper"]]);
const { ltv, rate, depreciation, term } = loans;

const times = nanosecondsPerLoan({
  CRITRATE: [ROWS, () => critRate(loans)],
  "CRITRATE, method paper": [APPENDIX_ROWS, appendix],
  [PEER]: [ROWS, peerOn(drawn)],
  "CRITRATE, six-point curve": [ROWS, () => critRate(curved, null, CARFAX)],
  "CRITRATE, mostly #N/A": [ROWS, () => critRate(mostlyNone)],
  CRITPERIOD: [ROWS, () => call("CRITPERIOD", ltv, depreciation, term)],
  MAXLTV: [ROWS, () => call("MAXLTV", rate, depreciation, term)],
  MAXDEPR: [ROWS, () => call("MAXDEPR", ltv, rate, term)],
  MAXTERM: [ROWS, () => call("MAXTERM", ltv, rate, depreciation)],
  UNDERWATER: [ROWS, () => call("UNDERWATER", ltv, rate, depreciation, term)],
});

const fast = critRate(few);
const disagreement = Math.max(...appendix().map(([value], row) => Math.abs(value - fast[row][0]) / (value + 0.01)));

console.log("The built functions, on a column of loans");
printTimes(times);
const appendixTime = times["CRITRATE, method paper"];
console.log(`  CRITRATE is ${(appendixTime / times.CRITRATE).toFixed(0)} times as fast as the Appendix's procedure`);
const inCalls = (name) => times[name] / times[PEER];
target("largest disagreement with it, in parts per 1e12", disagreement * 1e12, { most: 1000 });
target("CRITRATE, in calls of rate()", inCalls("CRITRATE"), { most: 0.5 });
target("with a six-point curve, in calls of rate()", inCalls("CRITRATE, six-point curve"), { most: 2 });
target("MAXDEPR, in calls of rate()", inCalls("MAXDEPR"), { most: 1 });
target("MAXTERM, in calls of rate()", inCalls("MAXTERM"), { most: 1 });
target("time of errors over time of roots", times["CRITRATE, mostly #N/A"] / times.CRITRATE, { most: 1.5 });
target("kB in functions.js", statSync("dist/functions.js").size / 1000, { most: 60 });
