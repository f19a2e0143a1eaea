// The arguments of the risk functions as a person types them, in the pane or after a flag. Each throws a FieldProblem.
import { ANY, BELOW_ONE, type Range } from "../core/ranges";
import { AS_SHARE, asRate, checked, readFigure, type Reading } from "./typed";

const reader =
  (name: string, reading: Reading, max: number, wanted: string) =>
  (text: string): number | undefined => {
    const range: Range = { name, kind: "ratio", min: 0, max, whole: false, wanted };
    return text.trim() === "" ? undefined : checked(readFigure(text, reading), range);
  };

export const readAnnualDefault = reader("default rate", AS_SHARE, BELOW_ONE, "a share from 0 to below 100%");
export const readSaleDiscount = reader("sale discount", AS_SHARE, 1, "a share from 0 to 100%");
export const readTargetYield = reader("target yield", asRate({ isMonthly: false }), ANY, "a yield of 0 or more");
