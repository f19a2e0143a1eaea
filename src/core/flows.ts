// The expected cash flows of a loan of 1, in the notation of docs/risk.md. Loss, yield and lowest rate all come from here.
import { wholeBalances } from "./balance";
import { decayOf, type Model } from "./model";
import { millsRatio, normalDensity } from "./normal";
import { OPTIONS } from "./options";
import { LONGEST_TERM } from "./ranges";

/** A loan but for its rate. Depreciation is per period. */
export interface RiskyLoan {
  readonly ltv: number;
  readonly depreciation: number;
  readonly term: number;
  readonly annualDefault: number;
  readonly saleDiscount: number;
}

/** In EXPFLOWS' order. `balance` is that of the loans still paying. */
export const FLOW_COLUMNS = [
  "balance",
  "interest",
  "principal",
  "prepaid",
  "defaulted",
  "recovered",
  "lost",
  "cashFlow",
] as const;
export type FlowRow = Record<(typeof FLOW_COLUMNS)[number], number>;

/** Each column by period, from 0 to `last`. */
export type Flows = Readonly<Record<keyof FlowRow, Float64Array>> & { last: number };

const column = () => new Float64Array(LONGEST_TERM + OPTIONS.recoveryLag.max + 1);
const FLOWS: Flows = {
  last: 0,
  balance: column(),
  interest: column(),
  principal: column(),
  prepaid: column(),
  defaulted: column(),
  recovered: column(),
  lost: column(),
  cashFlow: column(),
};

/**
 * The share of a claim K that is lost on a sale with median M and spread s: Φ(d) - (M / K) · exp(s² / 2) · Φ(d - s),
 * where d = ln(K / M) / s. Both terms have the factor φ(d), since (M / K) · exp(s² / 2) · φ(d - s) = φ(d).
 */
function shareLost(logKOverM: number, s: number): number {
  if (s === 0) return logKOverM > 0 ? -Math.expm1(-logKOverM) : 0;
  const d = logKOverM / s;
  const density = normalDensity(d);
  const tail = density * millsRatio(Math.abs(d));
  const saleTail = density * millsRatio(Math.abs(d - s));
  const sale = d > s ? Math.exp(0.5 * s * s - logKOverM) - saleTail : saleTail;
  return Math.max(0, (d < 0 ? tail : 1 - tail) - sale);
}

/** The next call overwrites the result. It ignores the confidence and the policy. */
export function projectFlows(loan: RiskyLoan, rate: number, model: Model): Flows {
  const { term: N } = loan;
  const { deferral, periodsPerYear, defaultElasticity: elasticity, recoveryLag: lag } = model;
  const { balance, interest, principal, prepaid, defaulted, recovered, lost, cashFlow } = FLOWS;
  const { logValues, spreads } = model.outlook.upTo(N + lag);
  const b = wholeBalances(rate, N, model);
  // The last payment includes the balloon.
  b[N] = 0;
  const decay = decayOf(loan.depreciation);
  const logLtv = Math.log(loan.ltv);
  const logSaleShare = Math.log1p(-loan.saleDiscount);
  /** h(n) = 1 - exp(-hazard · L(n)^elasticity). */
  const hazard = -Math.log1p(-loan.annualDefault) / periodsPerYear;
  const hAtFullLtv = -Math.expm1(-hazard);
  const prepayment = -Math.expm1(Math.log1p(-model.annualPrepayment) / periodsPerYear);

  balance[0] = 1;
  cashFlow[0] = -1;
  for (let k = 0; k <= lag + deferral; k++) lost[k] = recovered[k] = 0;
  let S = 1;
  for (let n = 1; n <= N; n++) {
    const K = b[n - 1];
    const k = n + lag;
    let h = 0;
    if (n > deferral) {
      const logOwed = logLtv + Math.log(K);
      const logL = logOwed - (logValues[n - 1] - decay * (n - 1));
      h = elasticity === 0 || hazard === 0 ? hAtFullLtv : -Math.expm1(-hazard * Math.exp(elasticity * logL));
      const logKOverM = logOwed - (logSaleShare + logValues[k] - decay * k);
      lost[k] = S * h * K * shareLost(logKOverM, spreads[k]);
      recovered[k] = S * h * K - lost[k];
    }
    const p = Math.min(1 - h, prepayment);
    interest[n] = S * (1 - h) * K * rate;
    principal[n] = n > deferral ? S * (1 - h) * (K - b[n]) : 0 - interest[n];
    prepaid[n] = S * p * b[n];
    defaulted[n] = S * h * K;
    cashFlow[n] = interest[n] + principal[n] + prepaid[n] + recovered[n];
    S *= 1 - h - p;
    balance[n] = S * b[n];
  }
  for (let k = N + 1; k <= N + lag; k++) {
    balance[k] = interest[k] = principal[k] = prepaid[k] = defaulted[k] = 0;
    cashFlow[k] = recovered[k];
  }
  FLOWS.last = N + lag;
  return FLOWS;
}

/** A row for each period from 0 to term + recovery lag. */
export function expectedFlows(loan: RiskyLoan, rate: number, model: Model): FlowRow[] {
  const flows = projectFlows(loan, rate, model);
  return Array.from(
    { length: flows.last + 1 },
    (_, n) => Object.fromEntries(FLOW_COLUMNS.map((name) => [name, flows[name][n]])) as FlowRow,
  );
}
