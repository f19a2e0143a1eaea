// What a grid can solve for. One report and one preview serve them all.
import type { Argument } from "../../cells/cell";
import * as formulas from "../../cells/formulas";
import type { Results } from "../../cells/results";

export type Input = "ltv" | "rate" | "depreciation" | "term";

export interface Kind {
  readonly label: string;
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
}

const UNDERWATER = {
  down: ["rate", "term", "ltv"],
  across: "depreciation",
  functionName: "UNDERWATER",
  inputs: ["ltv", "rate", "depreciation", "term"],
  calculate: (...args) => formulas.underwater(args[0], args[1], args[2], args[3], args[4], args[5], args[6]),
} satisfies Partial<Kind>;

/** The keys are stored in workbooks. */
export const KINDS = {
  criticalRate: {
    label: "Critical rate",
    down: ["term", "ltv"],
    across: "depreciation",
    functionName: "CRITRATE",
    inputs: ["ltv", "depreciation", "term"],
    word: "basis",
    calculate: (...args) => formulas.critRate(args[0], args[1], args[2], args[3], args[4], args[5]),
  },
  highestLtv: {
    label: "Highest LTV",
    down: ["depreciation", "term"],
    across: "rate",
    functionName: "MAXLTV",
    inputs: ["rate", "depreciation", "term"],
    calculate: (...args) => formulas.maxLtv(args[0], args[1], args[2], args[3], args[4]),
  },
  longestTerm: {
    label: "Longest term",
    down: ["depreciation", "ltv"],
    across: "rate",
    functionName: "MAXTERM",
    inputs: ["ltv", "rate", "depreciation"],
    calculate: (...args) => formulas.maxTerm(args[0], args[1], args[2], args[3], args[4]),
    measuredAs: "term",
  },
  highestDepreciation: {
    label: "Highest depreciation",
    down: ["term", "ltv"],
    across: "rate",
    functionName: "MAXDEPR",
    inputs: ["ltv", "rate", "term"],
    calculate: (...args) => formulas.maxDepr(args[0], args[1], args[2], args[3], args[4]),
    measuredAs: "depreciation",
  },
  monthsUnderwater: {
    ...UNDERWATER,
    label: "Months under water",
    word: "length",
    measuredAs: "term",
  },
  peakShortfall: {
    ...UNDERWATER,
    label: "Peak shortfall",
    word: "shortfall",
  },
} satisfies Record<string, Kind>;
export type KindKey = keyof typeof KINDS;

export const kindOf = (key: KindKey): Kind => KINDS[key];
