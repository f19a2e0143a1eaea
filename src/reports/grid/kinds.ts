// How each kind of grid looks, on a sheet and in the preview.
import type { Axis } from "../../analysis/grid/grid";
import type { KindKey } from "../../analysis/grid/kinds";
import { BAD, CRITICAL_RATE, FAIR, GOOD, orNone, PERCENT, percentFormat, POOR } from "../look";
import type { Mark } from "../report";

/** Results from `from` up to, but not including, `below`. "planned" stands for the planned rate. */
export interface Band {
  readonly from?: Bound;
  readonly below?: Bound;
  readonly mark: Mark;
  readonly sample: string;
  readonly meaning: string;
}
type Bound = number | "planned";

export interface Look {
  readonly sheetName: string;
  readonly title: string;
  readonly numberFormat: string;
  /** The first that fits a result marks it. */
  readonly bands: readonly Band[];
  readonly note: string;
}

const none = (meaning: string): Band => ({ below: 0, mark: { ...BAD, bold: true }, sample: "none", meaning });
const NONE_NOTE = '"none" is the number -1, so a test such as =value<=cell never approves an uncovered loan.';

const NEVER_NOTE =
  '"never" is the number 0. The figures describe the loan, so covered from and allowed shortfall do not change them.';
const ABOVE_ZERO = 1e-12;
const NEVER: Band = { below: ABOVE_ZERO, mark: GOOD, sample: "never", meaning: "The loan is never under water" };

export const LOOKS: Record<KindKey, Look> = {
  criticalRate: {
    sheetName: "Critical rate",
    title: "Highest interest rate at which the loan stays covered",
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
    sheetName: "Highest LTV",
    title: "Loan-to-value limits by term and rate",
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
    sheetName: "Longest term",
    title: "Longest term at which the loan stays covered",
    numberFormat: orNone("General"),
    bands: [
      none("Not covered at the shortest term"),
      { from: 0, below: 60, mark: FAIR, sample: "under 60", meaning: "Short terms only" },
      { from: 84, mark: GOOD, sample: "84 or more", meaning: "Long terms too" },
    ],
    note: `Every shorter term is covered too. The search stops at 3,000 payments. ${NONE_NOTE}`,
  },
  highestDepreciation: {
    sheetName: "Highest depreciation",
    title: "Fastest depreciation that the loan can bear",
    numberFormat: orNone(PERCENT),
    bands: [none("Not covered even with no depreciation")],
    note: NONE_NOTE,
  },
  monthsUnderwater: {
    note: NEVER_NOTE,
    sheetName: "Months under water",
    title: "How long the loan exceeds its collateral",
    numberFormat: '[=0]"never";0.0',
    bands: [
      NEVER,
      { from: ABOVE_ZERO, below: 24, mark: FAIR, sample: "under 24", meaning: "Under water for a while" },
      { from: 24, mark: BAD, sample: "24 or more", meaning: "Under water for long" },
    ],
  },
  peakShortfall: {
    note: NEVER_NOTE,
    sheetName: "Peak shortfall",
    title: "The most by which the loan exceeds its collateral",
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
};

export const axisFormat = ({ input, values }: Axis): string => (input === "term" ? "General" : percentFormat(values));

export function bandOf(look: Look, value: number, planned: number): Band | undefined {
  const at = (bound: Bound) => (bound === "planned" ? planned : bound);
  return look.bands.find(({ from = -Infinity, below = Infinity }) => value >= at(from) && value < at(below));
}

/** The same test, as a condition on `cell`. */
export function bandCondition({ from, below }: Band, cell: string, planned: string): string {
  const at = (bound: Bound) => (bound === "planned" ? planned : bound.toFixed(12).replace(/\.?0+$/, ""));
  const tests = [from !== undefined && `${cell}>=${at(from)}`, below !== undefined && `${cell}<${at(below)}`];
  return `AND(ISNUMBER(${cell}),${tests.filter(Boolean).join()})`;
}
