// The metadata generator reads this file. It needs plain functions and `any[][]`, with no type aliases.
/* eslint-disable @typescript-eslint/no-explicit-any */
import * as formulas from "../cells/formulas";
import { spill } from "./spill";

/**
 * Highest interest rate at which the loan never exceeds its collateral: effective annual, unless basis says otherwise. Depreciation is per period.
 * @customfunction CRITRATE
 * @helpurl https://localhost:3000/help/functions.html#critrate
 * @param ltv Loan amount divided by the cost of the asset, such as 85%.
 * @param depreciation Share of value lost per period, such as 2% a month. With a curve: extra loss on top of it, or 0.
 * @param term Whole number of periods, such as 60 for five years paid monthly.
 * @param [basis] "effective" (annual, the default), "apr" (annual) or "periodic" (per period).
 * @param [options] Two columns of names and values, such as balloon and 30%.
 * @param [curve] Residual values: periods beside the share of cost kept, in two columns or two rows.
 */
export function critRate(
  ltv: any[][],
  depreciation: any[][],
  term: any[][],
  basis?: any[][],
  options?: any[][],
  curve?: any[][],
): any[][] {
  return spill(() => formulas.critRate(ltv, depreciation, term, basis, options, curve));
}

/**
 * Period at which the balance touches the collateral value at the critical rate. Depreciation is per period.
 * @customfunction CRITPERIOD
 * @helpurl https://localhost:3000/help/functions.html#critperiod
 * @param ltv Loan amount divided by the cost of the asset, such as 85%.
 * @param depreciation Share of value lost per period, such as 2% a month. With a curve: extra loss on top of it, or 0.
 * @param term Whole number of periods, such as 60 for five years paid monthly.
 * @param [options] Two columns of names and values, such as balloon and 30%.
 * @param [curve] Residual values: periods beside the share of cost kept, in two columns or two rows.
 */
export function critPeriod(
  ltv: any[][],
  depreciation: any[][],
  term: any[][],
  options?: any[][],
  curve?: any[][],
): any[][] {
  return spill(() => formulas.critPeriod(ltv, depreciation, term, options, curve));
}

/**
 * Highest loan-to-value ratio at which the loan never exceeds its collateral. Rate and depreciation are per period.
 * @customfunction MAXLTV
 * @helpurl https://localhost:3000/help/functions.html#maxltv
 * @param rate Interest per period, as in PMT: 7%/12 for 7% APR paid monthly.
 * @param depreciation Share of value lost per period, such as 2% a month. With a curve: extra loss on top of it, or 0.
 * @param term Whole number of periods, such as 60 for five years paid monthly.
 * @param [options] Two columns of names and values, such as balloon and 30%.
 * @param [curve] Residual values: periods beside the share of cost kept, in two columns or two rows.
 */
export function maxLtv(
  rate: any[][],
  depreciation: any[][],
  term: any[][],
  options?: any[][],
  curve?: any[][],
): any[][] {
  return spill(() => formulas.maxLtv(rate, depreciation, term, options, curve));
}

/**
 * Highest depreciation per period at which the loan never exceeds its collateral. The rate is per period.
 * @customfunction MAXDEPR
 * @helpurl https://localhost:3000/help/functions.html#maxdepr
 * @param ltv Loan amount divided by the cost of the asset, such as 85%.
 * @param rate Interest per period, as in PMT: 7%/12 for 7% APR paid monthly.
 * @param term Whole number of periods, such as 60 for five years paid monthly.
 * @param [options] Two columns of names and values, such as balloon and 30%.
 * @param [curve] Residual values: periods beside the share of cost kept, in two columns or two rows.
 */
export function maxDepr(ltv: any[][], rate: any[][], term: any[][], options?: any[][], curve?: any[][]): any[][] {
  return spill(() => formulas.maxDepr(ltv, rate, term, options, curve));
}

/**
 * Longest term, in periods, at which the loan never exceeds its collateral. Rate and depreciation are per period.
 * @customfunction MAXTERM
 * @helpurl https://localhost:3000/help/functions.html#maxterm
 * @param ltv Loan amount divided by the cost of the asset, such as 85%.
 * @param rate Interest per period, as in PMT: 7%/12 for 7% APR paid monthly.
 * @param depreciation Share of value lost per period, such as 2% a month. With a curve: extra loss on top of it, or 0.
 * @param [options] Two columns of names and values, such as balloon and 30%.
 * @param [curve] Residual values: periods beside the share of cost kept, in two columns or two rows.
 */
export function maxTerm(
  ltv: any[][],
  rate: any[][],
  depreciation: any[][],
  options?: any[][],
  curve?: any[][],
): any[][] {
  return spill(() => formulas.maxTerm(ltv, rate, depreciation, options, curve));
}

/**
 * For how many periods the loan exceeds its collateral, or when, or by how much. Rate and depreciation are per period.
 * @customfunction UNDERWATER
 * @helpurl https://localhost:3000/help/functions.html#underwater
 * @param ltv Loan amount divided by the cost of the asset, such as 85%.
 * @param rate Interest per period, as in PMT: 7%/12 for 7% APR paid monthly.
 * @param depreciation Share of value lost per period, such as 2% a month. With a curve: extra loss on top of it, or 0.
 * @param term Whole number of periods, such as 60 for five years paid monthly.
 * @param [measure] "length" (periods, the default), "start", "end", "shortfall" (the peak, as a share of cost) or "worst" (when it peaks).
 * @param [options] Two columns of names and values, such as balloon and 30%.
 * @param [curve] Residual values: periods beside the share of cost kept, in two columns or two rows.
 */
export function underwater(
  ltv: any[][],
  rate: any[][],
  depreciation: any[][],
  term: any[][],
  measure?: any[][],
  options?: any[][],
  curve?: any[][],
): any[][] {
  return spill(() => formulas.underwater(ltv, rate, depreciation, term, measure, options, curve));
}

/**
 * Balance left on a level-payment loan after a number of periods. The rate is per period.
 * @customfunction REMPRINCIPAL
 * @helpurl https://localhost:3000/help/functions.html#remprincipal
 * @param principal Amount lent, as a positive number.
 * @param rate Interest per period, as in PMT: 7%/12 for 7% APR paid monthly.
 * @param term Whole number of periods, such as 60 for five years paid monthly.
 * @param period Periods since the start. It need not be whole.
 * @param [options] Two columns of names and values, such as balloon and 30%.
 */
export function remPrincipal(
  principal: any[][],
  rate: any[][],
  term: any[][],
  period: any[][],
  options?: any[][],
): any[][] {
  return spill(() => formulas.remPrincipal(principal, rate, term, period, options));
}

/**
 * Value of the collateral after a number of periods. Depreciation is per period.
 * @customfunction COLLATVAL
 * @helpurl https://localhost:3000/help/functions.html#collatval
 * @param cost What the asset was worth at the start.
 * @param depreciation Share of value lost per period, such as 2% a month. With a curve: extra loss on top of it, or 0.
 * @param period Periods since the start. It need not be whole.
 * @param [options] Two columns of names and values, such as balloon and 30%.
 * @param [curve] Residual values: periods beside the share of cost kept, in two columns or two rows.
 */
export function collatVal(
  cost: any[][],
  depreciation: any[][],
  period: any[][],
  options?: any[][],
  curve?: any[][],
): any[][] {
  return spill(() => formulas.collatVal(cost, depreciation, period, options, curve));
}

/**
 * Converts a rate per period to an annual one: effective, APR or depreciation.
 * @customfunction ANNUALRATE
 * @helpurl https://localhost:3000/help/functions.html#annualrate
 * @param rate Interest or depreciation per period, such as 1% a month.
 * @param [kind] "effective" (the default), "apr" or "depreciation".
 * @param [periodsPerYear] Periods in a year. The default is 12.
 */
export function annualRate(rate: any[][], kind?: any[][], periodsPerYear?: any[][]): any[][] {
  return spill(() => formulas.annualRate(rate, kind, periodsPerYear));
}

/**
 * Converts an annual rate (effective, APR or depreciation) to the rate per period that the other functions take.
 * @customfunction PERIODRATE
 * @helpurl https://localhost:3000/help/functions.html#periodrate
 * @param annualRate Rate for a year, such as 7%.
 * @param [kind] "effective" (the default), "apr" or "depreciation".
 * @param [periodsPerYear] Periods in a year. The default is 12.
 */
export function periodRate(annualRate: any[][], kind?: any[][], periodsPerYear?: any[][]): any[][] {
  return spill(() => formulas.periodRate(annualRate, kind, periodsPerYear));
}
