// A residual table as an analyst keeps it: down or across, in months or years, in percents or fractions.
import type { CurvePoint } from "../core/curve";
import { curveProblem, tidy } from "../core/ranges";
import { badInput, type Cells, contentOf, Failure, show, transpose, withoutBlankRows } from "../cells/cell";
import { type Figure, figureIn } from "./tape/figure";
import { textsOf } from "./tape/header";
import { namesMonths, namesYears, wordsOf } from "./tape/names";

export interface ResidualTable {
  /** Ages as the table gives them, each with the share of cost kept. */
  readonly points: CurvePoint[];
  /** Undefined if the table does not say, and its ages could be either. */
  readonly ages: "months" | "years" | undefined;
}

function ageIn(cell: unknown): Figure | undefined {
  const content = contentOf(cell);
  const [, word, number] = (typeof content === "string" && /^([a-z]+)\.?\s*(\d.*)$/i.exec(content)) || [];
  return figureIn(word ? `${number} ${word}` : cell, "term");
}

function unitOf(header: string, ages: readonly Figure[]): ResidualTable["ages"] {
  if (ages.some(({ stated }) => stated))
    return ages.every(({ stated, value }) => stated === "years" || value === 0) ? "years" : "months";
  if (namesYears(header) !== namesMonths(header)) return namesYears(header) ? "years" : "months";
  return ages[ages.length - 1].value > 20 ? "months" : undefined;
}

function readPairs(pairs: Cells): ResidualTable | Failure {
  let header = "";
  let title = "";
  const ages: Figure[] = [];
  const shares: Figure[] = [];
  for (const [ageCell, shareCell] of pairs) {
    const [age, share] = [ageIn(ageCell), figureIn(shareCell, "ltv")];
    if (!age && !share && ages.length === 0) {
      [header, title] = textsOf([ageCell, shareCell]).map(wordsOf);
      continue;
    }
    if (!age) return badInput(`an age is ${show(contentOf(ageCell))}; it must be a number of months or years`);
    if (!share)
      return badInput(`the value at age ${age.value} is ${show(contentOf(shareCell))}; it must be a share of cost`);
    ages.push(age);
    shares.push(share);
  }
  if (ages.length === 0) return badInput("the selection has no ages with values");
  if (/deprec|loss|lost/.test(title) && !/value|residual|kept/.test(title)) {
    return badInput("the values are headed as a loss; give the share of cost that is kept");
  }

  const unit = unitOf(header, ages);
  const bare = shares.filter(({ stated }) => !stated).map(({ value }) => value);
  if (bare.some((value) => value > 150))
    return badInput("the values look like amounts; give shares of cost, such as 80%");
  const inPercent = bare.some((value) => value > 2);
  const mixed = inPercent ? bare.find((value) => value > 0 && value <= 1) : undefined;
  if (mixed !== undefined) return badInput(`the value ${mixed} stands among percents; type all values the same way`);
  const points = ages.map(({ value, stated }, index): CurvePoint => {
    const share = shares[index];
    return [
      stated === "years" && unit === "months" ? value * 12 : value,
      inPercent && !share.stated ? tidy(share.value / 100) : share.value,
    ];
  });
  const problem = curveProblem(points);
  return problem ? badInput(problem) : { points, ages: unit };
}

export function readResidualTable(cells: Cells): ResidualTable | Failure {
  const columns = withoutBlankRows(transpose(withoutBlankRows(cells)));
  const rows = transpose(columns);
  // A title, or a row's own labels, can stand in a line that holds no figures.
  const withFigures = (lines: Cells) =>
    lines.filter((line) => line.some((cell) => ageIn(cell) ?? figureIn(cell, "ltv")));
  const readings = [withFigures(columns), withFigures(rows)]
    .filter((lines) => lines.length === 2)
    .map((lines) => readPairs(transpose(lines)));
  const tables = readings.filter((reading): reading is ResidualTable => !(reading instanceof Failure));
  return (
    tables.find(({ points }) => points.every(([, share]) => share <= 1)) ??
    tables[0] ??
    readings[0] ??
    badInput("select two columns or two rows: the ages, and the share of cost kept at each")
  );
}
