// A book's stress case and its shares of late loans, from what was typed. Each reader throws a FieldProblem.
import { BELOW_ONE, type Range, RANGES } from "../../core/ranges";
import { AS_SHARE, asRate, checked, readFigure } from "../typed";
import { DEPRECIATION_UNITS, type DepreciationUnit } from "../units";

const PRICE_FALL: Range = { ...RANGES.rate, max: BELOW_ONE, wanted: "a fall from 0 to below 100%, such as 10%" };
const DEFAULT_MULTIPLE: Range = {
  name: "default multiple",
  kind: "count",
  min: 1,
  max: 100,
  whole: false,
  wanted: "a multiple from 1 to 100, such as 2",
};

export function readStressDepreciation(text: string, unit: DepreciationUnit): number {
  const points = readFigure(text, asRate(DEPRECIATION_UNITS[unit]));
  return checked(points, RANGES.rate, points, "an addition from 0 to 100%");
}

export const readPriceFall = (text: string): number => checked(readFigure(text, AS_SHARE), PRICE_FALL);

export const readDefaultMultiple = (text: string): number =>
  checked(
    readFigure(text.replace(/\s*[x×]\s*$/i, ""), { kind: "ratio" }) / (/[%％]/.test(text) ? 100 : 1),
    DEFAULT_MULTIPLE,
  );

export const readLateShare = (text: string): number =>
  checked(readFigure(text, AS_SHARE), { ...RANGES.rate, wanted: "a share from 0 to 100%, such as 12%" });
