// A loan's expected loss, with the default rate and the sale discount that apply to it.
import { expectedLosses, owedOn } from "../../core/flows";
import { BELOW_ONE } from "../../core/ranges";
import { lossOnDefault } from "../../core/returns";
import { defaultsNow, LATE } from "../../tables/tape/loans/standing";
import type { AvailableFields, Loan } from "../../tables/tape/types";
import { type BookAssumptions, RISK_FIGURE_KEYS, RISK_FIGURES, type RiskFigures } from "./assumed";
import type { Both, Position, Positions } from "./cases";
import { faultOf, type LoanFault, OVERFLOW } from "./notes";

/** In money. */
export interface Loss extends Both<number> {
  /** What is lent: the balance today, or the amount where the tape has no view of today. */
  readonly exposure: number;
  /** In the base case, on the defaults of the next 12 months alone. */
  readonly inAYear: number;
}

/** The figures that no loan has, from any source. */
export function missingRiskFigures(assumed: BookAssumptions, { known }: AvailableFields): (keyof RiskFigures)[] {
  const sources = [assumed.assumptions.risk, ...(assumed.riskByTier?.values() ?? [])];
  const isAssumed = (key: keyof RiskFigures) => sources.some((source) => source?.[key] !== undefined);
  return RISK_FIGURE_KEYS.filter((key) => !known.has(RISK_FIGURES[key].field) && !isAssumed(key));
}

function figureFor(key: keyof RiskFigures, loan: Loan, assumed: BookAssumptions): number | LoanFault {
  const { own } = RISK_FIGURES[key];
  const ofTier = loan.tier === undefined ? undefined : assumed.riskByTier?.get(loan.tier)?.[key];
  return loan[own] ?? ofTier ?? assumed.assumptions.risk?.[key] ?? faultOf({ code: "no-risk-figure", figure: key });
}

/** The share of such loans that is taken to default now. The rest go on as current loans do. */
function shareDefaulting({ standing, defaultRate }: Loan, { lateShares }: BookAssumptions): number {
  return defaultsNow(standing) || defaultRate === 1 ? 1 : (lateShares[LATE.indexOf(standing as never)] ?? 0);
}

export function lossOf(loan: Loan, from: Positions, assumed: BookAssumptions): Loss | LoanFault {
  if (loan.standing === "not known") return faultOf({ code: "no-standing" });
  const now = shareDefaulting(loan, assumed);
  const annualDefault = now === 1 ? 0 : figureFor("annualDefault", loan, assumed);
  const saleDiscount = figureFor("saleDiscount", loan, assumed);
  if (typeof annualDefault !== "number") return annualDefault;
  if (typeof saleDiscount !== "number") return saleDiscount;
  const exposure = from.base.cost * from.base.ltv;
  // The two cases have the same balances.
  const owed = now < 1 && owedOn(from.base, from.base.rate, from.base.model);
  /** As shares of what is lent. */
  const lossesIn = ({ ltv, depreciation, term, model }: Position, annualDefault: number) => {
    const atOnce = now > 0 ? now * lossOnDefault(ltv, depreciation, saleDiscount, model) : 0;
    if (!owed) return { soon: atOnce, ever: atOnce };
    const year = Math.round(model.periodsPerYear);
    const { soon, ever } = expectedLosses({ ltv, depreciation, term, annualDefault, saleDiscount }, owed, model, year);
    return { soon: atOnce + (1 - now) * soon, ever: atOnce + (1 - now) * ever };
  };
  const { soon, ever } = lossesIn(from.base, annualDefault);
  const stressedDefault = Math.min(BELOW_ONE, annualDefault * assumed.stress.defaultMultiple);
  const stress = exposure * lossesIn(from.stress, stressedDefault).ever;
  return Number.isFinite(ever + stress)
    ? { exposure, base: exposure * ever, inAYear: exposure * soon, stress }
    : OVERFLOW;
}
