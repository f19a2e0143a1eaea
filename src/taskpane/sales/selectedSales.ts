import { FITTED_KEYS, type SalesFit } from "../../analysis/sales/fitSales";
import { counted } from "../../analysis/text";
import { typedShare } from "../../analysis/typedOptions";
import { forOptions } from "../../core/options";
import { readSelected, type Selected } from "../assumptions/selectedTable";
import type { Settings } from "../settings";

const MOST_CELLS = 300_000;

export const readSelectedSales = (): Promise<Selected> => readSelected(MOST_CELLS);

/** The spreads count only while risk is on, so using a fit turns it on. */
export function asCollateral(fit: SalesFit, place: string, leftOut: number): Partial<Settings> {
  const without = leftOut > 0 ? `, leaving out ${counted(leftOut, "far outlier")}` : "";
  return {
    collateral: "sales",
    salesPoints: fit.points,
    salesSource: `Fitted to ${counted(fit.count, "sale")} in ${place}, up to ${counted(fit.oldestSale, "month")} old${without}.`,
    riskOn: true,
    ...forOptions(FITTED_KEYS, (_, key) => typedShare(fit[key])),
  };
}
