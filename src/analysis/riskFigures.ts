// The figures that the risk functions take as arguments. The pane lets them be blank until a view needs them.
import { listed } from "../core/lists";
import type { Risk } from "./assumptions";

export const RISK_FIGURES = {
  annualDefault: "Default rate",
  saleDiscount: "Sale discount",
  target: "Target yield",
} satisfies Partial<Record<keyof Risk, string>>;
export type RiskFigure = keyof typeof RISK_FIGURES;

export const LOSS_FIGURES: readonly RiskFigure[] = ["annualDefault", "saleDiscount"];

/** What stands for "none" where no rate pays. It is above every rate, so that =rate>=cell approves nothing. */
export const NO_RATE_PAYS = 1e99;

/** Asks for those of `needed` that are blank. Undefined if none is. */
export function blankRiskFigures(risk: Risk, needed: readonly RiskFigure[]): string | undefined {
  const blank = needed.filter((figure) => risk[figure] === undefined).map((figure) => RISK_FIGURES[figure]);
  const names = blank.map((name) => `the ${name.toLowerCase()}`);
  return blank.length === 0 ? undefined : `Under Risk, enter ${listed(names)}.`;
}
