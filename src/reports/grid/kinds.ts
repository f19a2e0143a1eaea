// What a grid can solve for. One report and one preview serve them all.
import type { Argument } from "../../cells/cell";
import * as formulas from "../../cells/formulas";
import type { Results } from "../../cells/results";
import { BAD, CRITICAL_RATE, FAIR, GOOD, orNone, PERCENT, POOR } from "../look";
import type { Mark } from "../report";

export type Input = "ltv" | "rate" | "depreciation" | "term";

/** Results from `from` up to, but not including, `below`. "planned" stands for the planned rate. */
export interface Band {
  readonly from?: Bound;
  readonly below?: Bound;
  readonly mark: Mark;
  readonly sample: string;
  readonly meaning: string;
}
type Bound = number | "planned";

export interface Kind {
  readonly label: string;
  readonly sheetName: string;
  readonly title: string;
  /** The inputs down the side, outermost first, and the one across the top. */
  readonly down: readonly Input[];
  readonly across: Input;
  readonly functionName: string;
  /** The function's inputs in its own order, and the word that follows them, if any. */
  readonly inputs: readonly Input[];
  readonly word?: "basis" | "length" | "shortfall";
  readonly calculate: (...args: Argument[]) => Results;
  /** The input whose unit the result has. */
  readonly measuredAs?: "term" | "depreciation";
  readonly numberFormat: string;
  /** The first that fits a result marks it. */
  readonly bands: readonly Band[];
  readonly note: string;
}

const none = (meaning: string): Band => ({ below: 0, mark: { ...BAD, bold: true }, sample: "none", meaning });
const NONE_NOTE = '"none" is the number -1, so a test such as =value<=cell never approves an uncovered loan.';

const UNDERWATER = {
  down: ["rate", "term", "ltv"],
  across: "depreciation",
  functionName: "UNDERWATER",
  inputs: ["ltv", "rate", "depreciation", "term"],
  calculate: (...args) => formulas.underwater(args[0], args[1], args[2], args[3], args[4], args[5], args[6]),
  note: '"never" is the number 0. The figures describe the loan, so covered from and allowed shortfall do not change them.',
} satisfies Partial<Kind>;
const ABOVE_ZERO = 1e-12;
const NEVER: Band = { below: ABOVE_ZERO, mark: GOOD, sample: "never", meaning: "The loan is never under water" };

/** The keys are stored in workbooks. */
export const KINDS = {
  criticalRate: {
    label: "Critical rate",
    sheetName: "Critical rate",
    title: "Highest interest rate at which the loan stays covered",
    down: ["term", "ltv"],
    across: "depreciation",
    functionName: "CRITRATE",
    inputs: ["ltv", "depreciation", "term"],
    word: "basis",
    calculate: (...args) => formulas.critRate(args[0], args[1], args[2], args[3], args[4], args[5]),
    numberFormat: CRITICAL_RATE,
    bands: [
      {
        below: "planned",
        mark: { ...BAD, strikethrough: true },
        sample: "struck through",
        meaning: "The planned rate is too high",
      },
      { from: 1, mark: GOOD, sample: "all", meaning: "Covered at every rate up to 100% a year" },
    ],
    note:
      '"none" means not covered even at 0%. Underneath, "all" is the number 1 and "none" is -1, ' +
      "so =rate<=cell never approves an uncovered loan.",
  },
  highestLtv: {
    label: "Highest LTV",
    sheetName: "Highest LTV",
    title: "Loan-to-value limits by term and rate",
    down: ["depreciation", "term"],
    across: "rate",
    functionName: "MAXLTV",
    inputs: ["rate", "depreciation", "term"],
    calculate: (...args) => formulas.maxLtv(args[0], args[1], args[2], args[3], args[4]),
    numberFormat: '[>=5]"any";0.00%',
    bands: [
      { from: 1, mark: GOOD, sample: "100% or more", meaning: "No down payment is needed" },
      {
        from: 0.9,
        below: 1,
        mark: { ...GOOD, fill: "#EFF7E6" },
        sample: "90% to 100%",
        meaning: "Needs up to 10% down",
      },
      { from: 0.8, below: 0.9, mark: FAIR, sample: "80% to 90%", meaning: "Needs 10% to 20% down" },
      { below: 0.8, mark: POOR, sample: "under 80%", meaning: "Needs more than 20% down" },
    ],
    note: 'A loan is covered if its LTV is at most the cell\'s. "any" is the number 5: the search stops at 500%.',
  },
  longestTerm: {
    label: "Longest term",
    sheetName: "Longest term",
    title: "Longest term at which the loan stays covered",
    down: ["depreciation", "ltv"],
    across: "rate",
    functionName: "MAXTERM",
    inputs: ["ltv", "rate", "depreciation"],
    calculate: (...args) => formulas.maxTerm(args[0], args[1], args[2], args[3], args[4]),
    measuredAs: "term",
    numberFormat: orNone("General"),
    bands: [
      none("Not covered at the shortest term"),
      { from: 0, below: 60, mark: FAIR, sample: "under 60", meaning: "Short terms only" },
      { from: 84, mark: GOOD, sample: "84 or more", meaning: "Long terms too" },
    ],
    note: `Every shorter term is covered too. The search stops at 3,000 payments. ${NONE_NOTE}`,
  },
  highestDepreciation: {
    label: "Highest depreciation",
    sheetName: "Highest depreciation",
    title: "Fastest depreciation that the loan can bear",
    down: ["term", "ltv"],
    across: "rate",
    functionName: "MAXDEPR",
    inputs: ["ltv", "rate", "term"],
    calculate: (...args) => formulas.maxDepr(args[0], args[1], args[2], args[3], args[4]),
    measuredAs: "depreciation",
    numberFormat: orNone(PERCENT),
    bands: [none("Not covered even with no depreciation")],
    note: NONE_NOTE,
  },
  monthsUnderwater: {
    ...UNDERWATER,
    label: "Months under water",
    sheetName: "Months under water",
    title: "How long the loan exceeds its collateral",
    word: "length",
    measuredAs: "term",
    numberFormat: '[=0]"never";0.0',
    bands: [
      NEVER,
      { from: ABOVE_ZERO, below: 24, mark: FAIR, sample: "under 24", meaning: "Under water for a while" },
      { from: 24, mark: BAD, sample: "24 or more", meaning: "Under water for long" },
    ],
  },
  peakShortfall: {
    ...UNDERWATER,
    label: "Peak shortfall",
    sheetName: "Peak shortfall",
    title: "The most by which the loan exceeds its collateral",
    word: "shortfall",
    numberFormat: '[=0]"never";0.00%',
    bands: [
      NEVER,
      {
        from: ABOVE_ZERO,
        below: 0.1,
        mark: FAIR,
        sample: "under 10%",
        meaning: "Short by less than a tenth of the cost",
      },
      { from: 0.1, mark: BAD, sample: "10% or more", meaning: "Short by a tenth of the cost or more" },
    ],
  },
} satisfies Record<string, Kind>;
export type KindKey = keyof typeof KINDS;

export const kindOf = (key: KindKey): Kind => KINDS[key];

export function bandOf(kind: Kind, value: number, planned: number): Band | undefined {
  const at = (bound: Bound) => (bound === "planned" ? planned : bound);
  return kind.bands.find(({ from = -Infinity, below = Infinity }) => value >= at(from) && value < at(below));
}

/** The same test, as a condition on `cell`. */
export function bandCondition({ from, below }: Band, cell: string, planned: string): string {
  const at = (bound: Bound) => (bound === "planned" ? planned : bound.toFixed(12).replace(/\.?0+$/, ""));
  const tests = [from !== undefined && `${cell}>=${at(from)}`, below !== undefined && `${cell}<${at(below)}`];
  return `AND(ISNUMBER(${cell}),${tests.filter(Boolean).join()})`;
}
