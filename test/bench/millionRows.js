import { loadBuiltFunctions } from "../support/builtFunctions.js";
import { asRanges, drawLoans, hasRoot } from "./loans.js";
import { nanosecondsPerLoan, peakMegabytes, printTimes, target } from "./measure.js";

const call = loadBuiltFunctions();
const { ltv, depreciation, term } = drawLoans(call, 100_000, hasRoot);
const small = asRanges({ ltv, depreciation, term });
const large = asRanges({ ltv, depreciation, term }, 1_000_000);
const critRate = ({ ltv, depreciation, term }) => call("CRITRATE", ltv, depreciation, term);

// Memory is read after one call: the timing loop would add the garbage of earlier calls.
critRate(large);
const megabytes = peakMegabytes();
const times = nanosecondsPerLoan({
  "100,000 rows": [100_000, () => critRate(small)],
  "1,000,000 rows": [1_000_000, () => critRate(large)],
});

console.log("CRITRATE at scale");
printTimes(times);
target("time for ten times the rows", (10 * times["1,000,000 rows"]) / times["100,000 rows"], { most: 12 });
target("peak MB, the inputs included", megabytes, { most: 500 });
