// Assumptions that are valid, but likely to mislead.
import { type CurvePoint, makeCurve } from "../core/curve";
import type { Assumptions } from "./assumptions";
import { counted, numberText } from "./text";

const CENTURY = 1200;

const longestOf = (terms: readonly number[]) => terms.reduce((a, b) => Math.max(a, b), 0);

/** `terms` are the ones in view, in months. */
export function termWarnings({ coveredFrom, assetAge, residuals }: Assumptions, terms: readonly number[]): string[] {
  const warnings: string[] = [];
  const passed = terms.filter((months) => months <= coveredFrom);
  if (passed.length > 0) {
    const term = `${counted(longestOf(passed), "month")}${passed.length > 1 ? " or less" : ""}`;
    warnings.push(
      `Cover is demanded only from ${counted(coveredFrom, "month")} on. A term of ${term} is over by then, so only its end is judged.`,
    );
  }
  const longest = longestOf(terms.filter((months) => months > 0));
  if (residuals?.oldestSale !== undefined && longest > 0 && assetAge + longest > residuals.oldestSale) {
    const start = assetAge > 0 ? ` from an age of ${numberText(assetAge, 1)}` : "";
    warnings.push(
      `A term of ${counted(longest, "month")}${start} runs past your oldest sale, at ${counted(residuals.oldestSale, "month")}. After it, the last rate of loss is assumed to go on.`,
    );
  }
  return warnings;
}

/** The points' ages are in months. */
export function curveWarnings(points: readonly CurvePoint[]): string[] {
  const { periods, decays } = makeCurve(points);
  // Release 1.0.0 took calendar years for ages, and workbooks keep what it read.
  if (periods[1] > CENTURY) return ["The table's ages are over 100 years, so next to nothing is lost. Read it again."];
  const rises = periods.slice(1).flatMap((end, index) => (decays[index] < 0 ? [[periods[index], end]] : []));
  if (rises.length === 0) return [];
  const [from, to] = rises[0].map((months) => numberText(months, 1));
  const again = rises.length > 1 ? ", and again later" : "";
  const forEver = decays[decays.length - 1] < 0 ? " It goes on rising after its last point." : "";
  return [`The value rises from month ${from} to ${to}${again}, which flatters every loan.${forEver}`];
}

export const DISCOUNT_TWICE =
  "Repossession prices already hold the sale discount. With a curve fitted to them, set that discount to 0, or it counts twice.";
