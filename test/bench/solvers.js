import { statSync } from "node:fs";
import { pmt, rate as financialRate } from "financial";
import { loadBuiltFunctions } from "../support/builtFunctions.js";
import { CARFAX } from "../support/carfax.js";
import { asRanges, drawLoans, hasRoot } from "./loans.js";
import { nanosecondsPerLoan, printTimes, target } from "./measure.js";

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

const terms = term.flat();
const payments = terms.map((periods, row) => pmt(rate[row][0], periods, 1));
const recovered = new Float64Array(ROWS);
function peer() {
  for (let row = 0; row < ROWS; row++) recovered[row] = financialRate(terms[row], payments[row], 1, 0);
}

const times = nanosecondsPerLoan({
  CRITRATE: [ROWS, () => critRate(loans)],
  "CRITRATE, method paper": [APPENDIX_ROWS, appendix],
  "rate() of the financial package": [ROWS, peer],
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
target("times as fast as the Appendix", appendixTime / times.CRITRATE, { least: 100 });
target("largest disagreement with it, in parts per 1e12", disagreement * 1e12, { most: 1000 });
target("times as fast as financial's rate()", times["rate() of the financial package"] / times.CRITRATE, { least: 2 });
target("with a curve, times as fast as the Appendix", appendixTime / times["CRITRATE, six-point curve"], { least: 10 });
target("time of errors over time of roots", times["CRITRATE, mostly #N/A"] / times.CRITRATE, { most: 1.5 });
target("kB in functions.js", statSync("dist/functions.js").size / 1000, { most: 40 });
