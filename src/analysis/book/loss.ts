// A loan's expected loss, with the default rate and the sale discount that apply to it.
import { BELOW_ONE } from "../../core/ranges";
import { expectedLoss } from "../../core/returns";
import type { AvailableFields, Loan } from "../../tables/tape/types";
import { type BookAssumptions, type GroupRisk, RISK_FIGURE_KEYS, RISK_FIGURES } from "./assumed";
import type { Both, Position, Positions } from "./cases";
import { faultOf, type LoanFault, OVERFLOW } from "./notes";

/** In money. */
export interface Loss extends Both<number> {
  /** What is lent: the balance today, or the amount where the tape has no view of today. */
  readonly exposure: number;
}

/** The figures that no loan has, from any source. */
export function missingRiskFigures(assumed: BookAssumptions, { known }: AvailableFields): (keyof GroupRisk)[] {
  const sources = [assumed.assumptions.risk, ...(assumed.riskByGroup?.values() ?? [])];
  const isAssumed = (key: keyof GroupRisk) => sources.some((source) => source?.[key] !== undefined);
  return RISK_FIGURE_KEYS.filter((key) => !known.has(RISK_FIGURES[key].field) && !isAssumed(key));
}

function figureFor(key: keyof GroupRisk, loan: Loan, assumed: BookAssumptions): number | LoanFault {
  const { own } = RISK_FIGURES[key];
  const ofGroup = loan.group === undefined ? undefined : assumed.riskByGroup?.get(loan.group)?.[key];
  return loan[own] ?? ofGroup ?? assumed.assumptions.risk?.[key] ?? faultOf({ code: "no-risk-figure", figure: key });
}

function lossShare({ ltv, rate, depreciation, term, model }: Position, annualDefault: number, saleDiscount: number) {
  return expectedLoss({ ltv, depreciation, term, annualDefault, saleDiscount }, rate, model);
}

export function lossOf(loan: Loan, from: Positions, assumed: BookAssumptions): Loss | LoanFault {
  const annualDefault = figureFor("annualDefault", loan, assumed);
  const saleDiscount = figureFor("saleDiscount", loan, assumed);
  if (typeof annualDefault !== "number") return annualDefault;
  if (typeof saleDiscount !== "number") return saleDiscount;
  const exposure = from.base.cost * from.base.ltv;
  const stressedDefault = Math.min(BELOW_ONE, annualDefault * assumed.stress.defaultMultiple);
  const base = exposure * lossShare(from.base, annualDefault, saleDiscount);
  const stress = exposure * lossShare(from.stress, stressedDefault, saleDiscount);
  return Number.isFinite(base + stress) ? { exposure, base, stress } : OVERFLOW;
}
