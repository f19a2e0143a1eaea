// What a grid can solve for. One report and one preview serve them all.
import type { Argument } from "../../cells/cell";
import * as formulas from "../../cells/formulas";
import type { Results } from "../../cells/results";
import * as riskFormulas from "../../cells/riskFormulas";
import type { FunctionName } from "../../core/options";
import { LOSS_FIGURES, NO_RATE_PAYS, type RiskFigure } from "../riskFigures";

export type GridInput = "ltv" | "rate" | "depreciation" | "term";

export interface Kind {
  readonly label: string;
  /** The inputs down the side, outermost first, and the one across the top. */
  readonly down: readonly GridInput[];
  readonly across: GridInput;
  readonly functionName: FunctionName;
  /** The function's inputs in its own order, then any risk figures, then any word. */
  readonly inputs: readonly GridInput[];
  /** Such a kind is offered only while risk is on. */
  readonly riskFigures?: readonly RiskFigure[];
  readonly word?: "basis" | "length" | "shortfall";
  readonly calculate: (...args: Argument[]) => Results;
  /** The input whose unit the result has. */
  readonly measuredAs?: "term" | "depreciation";
  /** A low result is the good one. So it is rounded up, and a blank, which counts as 0, would pass for the best. */
  readonly lowerIsBetter?: true;
  /** The number behind "none", if it is not NONE. */
  readonly none?: number;
}

/** A figure for each whole loan. */
const BY_LOAN = {
  down: ["rate", "term", "ltv"],
  across: "depreciation",
  inputs: ["ltv", "rate", "depreciation", "term"],
} satisfies Partial<Kind>;

const UNDERWATER = {
  ...BY_LOAN,
  functionName: "UNDERWATER",
  lowerIsBetter: true,
  calculate: formulas.underwater,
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
    calculate: formulas.critRate,
  },
  highestLtv: {
    label: "Highest LTV",
    down: ["depreciation", "term"],
    across: "rate",
    functionName: "MAXLTV",
    inputs: ["rate", "depreciation", "term"],
    calculate: formulas.maxLtv,
  },
  longestTerm: {
    label: "Longest term",
    down: ["depreciation", "ltv"],
    across: "rate",
    functionName: "MAXTERM",
    inputs: ["ltv", "rate", "depreciation"],
    calculate: formulas.maxTerm,
    measuredAs: "term",
  },
  highestDepreciation: {
    label: "Highest depreciation",
    down: ["term", "ltv"],
    across: "rate",
    functionName: "MAXDEPR",
    inputs: ["ltv", "rate", "term"],
    calculate: formulas.maxDepr,
    measuredAs: "depreciation",
  },
  monthsUnderwater: { ...UNDERWATER, label: "Months under water", word: "length", measuredAs: "term" },
  peakShortfall: { ...UNDERWATER, label: "Peak shortfall", word: "shortfall" },
  coverChance: {
    ...BY_LOAN,
    label: "Chance of cover",
    functionName: "COVERCHANCE",
    riskFigures: [],
    calculate: riskFormulas.coverChance,
  },
  expectedLoss: {
    ...BY_LOAN,
    label: "Expected loss",
    functionName: "EXPLOSS",
    riskFigures: LOSS_FIGURES,
    calculate: riskFormulas.expLoss,
    lowerIsBetter: true,
  },
  expectedYield: {
    ...BY_LOAN,
    label: "Expected yield",
    functionName: "EXPYIELD",
    riskFigures: LOSS_FIGURES,
    word: "basis",
    calculate: riskFormulas.expYield,
  },
  lowestRate: {
    label: "Lowest rate",
    down: ["depreciation", "term"],
    across: "ltv",
    functionName: "MINRATE",
    inputs: ["ltv", "depreciation", "term"],
    riskFigures: [...LOSS_FIGURES, "target"],
    word: "basis",
    calculate: riskFormulas.minRate,
    lowerIsBetter: true,
    none: NO_RATE_PAYS,
  },
} satisfies Record<string, Kind>;
export type KindKey = keyof typeof KINDS;

export const kindOf = (key: KindKey): Kind => KINDS[key];
