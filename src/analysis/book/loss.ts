// A loan's expected loss, with the default rate and the sale discount that apply to it.
import { BELOW_ONE, TOO_LARGE } from "../../core/ranges";
import { expectedLoss } from "../../core/returns";
import type { Fault, Gives, Loan } from "../../tables/tape/types";
import type { Both, Position } from "./cases";
import type { GroupRisk, Screen } from "./screen";

/** In money. */
export interface Loss extends Both<number> {
  /** What is lent: the balance today, or the amount where the tape has no view of today. */
  readonly exposure: number;
}

export const RISK_FIGURES = {
  annualDefault: { name: "default rate", own: "defaultRate" },
  saleDiscount: { name: "sale discount", own: "saleDiscount" },
} as const;
export const RISK_FIGURE_KEYS = Object.keys(RISK_FIGURES) as (keyof GroupRisk)[];

/** The names of the figures that no loan has, from any source. */
export function missingRiskFigures({ assumptions, riskByGroup }: Screen, gives: Gives): string[] {
  const sources = [assumptions.risk, ...(riskByGroup?.values() ?? [])];
  return RISK_FIGURE_KEYS.filter(
    (key) => !gives[RISK_FIGURES[key].own] && sources.every((source) => source?.[key] === undefined),
  ).map((key) => RISK_FIGURES[key].name);
}

function figureFor(key: keyof GroupRisk, loan: Loan, { assumptions, riskByGroup }: Screen): number | Fault {
  const { name, own } = RISK_FIGURES[key];
  const ofGroup = loan.group === undefined ? undefined : riskByGroup?.get(loan.group)?.[key];
  return loan[own] ?? ofGroup ?? assumptions.risk?.[key] ?? { cause: `its group has no ${name}` };
}

function lossShare({ ltv, rate, depreciation, term, model }: Position, annualDefault: number, saleDiscount: number) {
  return expectedLoss({ ltv, depreciation, term, annualDefault, saleDiscount }, rate, model);
}

export function lossOf(loan: Loan, from: Both<Position>, screen: Screen): Loss | Fault {
  const annualDefault = figureFor("annualDefault", loan, screen);
  const saleDiscount = figureFor("saleDiscount", loan, screen);
  if (typeof annualDefault !== "number") return annualDefault;
  if (typeof saleDiscount !== "number") return saleDiscount;
  const exposure = from.base.cost * from.base.ltv;
  const stressedDefault = Math.min(BELOW_ONE, annualDefault * screen.stress.defaultMultiple);
  const base = exposure * lossShare(from.base, annualDefault, saleDiscount);
  const stress = exposure * lossShare(from.stress, stressedDefault, saleDiscount);
  return Number.isFinite(base + stress) ? { exposure, base, stress } : { cause: TOO_LARGE };
}
