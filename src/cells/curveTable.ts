import { type CurvePoint } from "../core/curve";
import { curveProblem, RANGES } from "../core/ranges";
import { type Argument, badInput, type Content, contentOf, Failure, isUnset, transpose } from "./cell";
import { numberIn, readNumber } from "./read";

type Pairs = readonly (readonly Content[])[];

export const isLabel = (content: Content) =>
  content === null || (typeof content === "string" && Number.isNaN(numberIn(content, RANGES.curvePeriod)));

function readPairs(pairs: Pairs): CurvePoint[] | Failure {
  const points: CurvePoint[] = [];
  for (const pair of pairs) {
    if (pair.every(isUnset) || (points.length === 0 && pair.every(isLabel))) continue;
    const error = pair.find((content) => typeof content === "object" && content !== null);
    if (error) return error.passedOn("a cell of curve");
    const period = readNumber(pair[0], RANGES.curvePeriod);
    if (period instanceof Failure) return period;
    const share = readNumber(pair[1], RANGES.curveShare);
    if (share instanceof Failure) return share;
    points.push([period, share]);
  }
  const problem = points.length === 0 ? "curve has a header but no points" : curveProblem(points);
  return problem ? badInput(problem) : points;
}

/** The points of a curve argument: none if it is omitted or blank. */
export function readCurve(curve: Argument): CurvePoint[] | Failure {
  const rows = (curve ?? []).map((row) => row.map(contentOf));
  if (rows.every((row) => row.every(isUnset))) return [];
  const down = rows[0].length === 2 ? readPairs(rows) : undefined;
  const across = rows.length === 2 ? readPairs(transpose(rows)) : undefined;
  if (down && across && !(across instanceof Failure)) {
    // A 2×2 range has a point in each row, unless that is no valid curve or would take a period for a share.
    const soars = (points: CurvePoint[]) => points.some(([, share]) => share >= 1.5);
    if (down instanceof Failure || (soars(down) && !soars(across))) return across;
  }
  return (
    down ??
    across ??
    badInput(`curve is ${rows.length} by ${rows[0].length} cells; give two columns or two rows: periods and shares`)
  );
}
