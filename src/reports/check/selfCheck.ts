// A scratch sheet that puts to a real Excel what could only be read about, and the judging of what comes back.
import { type Cells, type Content, contentOf, ErrorCell, show } from "../../cells/cell";
import { columnOf, ref, within } from "../address";
import { formula, Layout } from "../layout";
import { LINES } from "../look";
import type { Area, Chart, Report } from "../report";
import { TABLE_1, TABLE_1_DEPRECIATION, TABLE_1_LTVS, TABLE_1_TERMS } from "./table1";

export interface Finding {
  readonly name: string;
  readonly passed: boolean;
  readonly detail: string;
}

export interface SelfCheck {
  /** Without its chart, so that a chart that Excel refuses fails one check and not all. */
  readonly report: Report;
  readonly chart: Chart;
  /** `sheet` is the report's area as read back. */
  isCalculating(sheet: Cells): boolean;
  /** `plotted` is the chart's one series as read back, or why it could not be. */
  judge(sheet: Cells, plotted: readonly string[] | string): Finding[];
}

const TEXTS = ["=1+1", "-A1", "+1", "00123", "1-2", "TRUE", "'quoted"];
/** Table 1 at 60 months and 2% a month. */
const [AT_85, AT_90] = [TABLE_1[47][2], TABLE_1[48][2]];
const HALVINGS = [100, 50, 25, 12.5];

const isNear = (content: Content, expected: number) =>
  typeof content === "number" && Math.abs(content - expected) < 1e-6;
const isError = (content: Content, ...texts: string[]) => content instanceof ErrorCell && texts.includes(content.text);
const listed = (contents: readonly Content[]) => contents.map(show).join(", ");

export function selfCheck(): SelfCheck {
  const layout = new Layout();
  layout.cell(0, 0, "Above Water is checking this Excel, and will remove this sheet.");
  const bareName = layout.cell(2, 0, formula("CRITRATE(0.85,0.02,60)"));

  const ltvs = layout.lines(4, 0, [0.85, "not a number", 0.9]);
  layout.cell(4, 1, formula(`CRITRATE(${ref(ltvs)},0.02,60)`));
  const spoiled = layout.area(4, 1, 3);

  const blank = ref(layout.area(8, 0));
  const blanks = layout.lines(8, 2, [
    formula(`COLLATVAL(100,${blank},1)`),
    formula(`CRITRATE(0.85,0.02,60,${blank},${ref(layout.area(8, 0, 2, 2))})`),
    formula(`CRITRATE(${blank},0.02,60)`),
  ]);

  const texts = layout.lines(12, 0, TEXTS);
  const periods = layout.lines(20, 0, [0, 1, 2, 3]);
  layout.cell(20, 1, formula(`COLLATVAL(100,0.5,${ref(periods)})`));
  const axis = { title: "Check", numberFormat: "0" };
  const series = [{ name: "Check", x: periods, y: layout.area(20, 1, HALVINGS.length), color: LINES.value }];

  const options = layout.table(2, 4, [["if none", -1]]);
  const across = layout.table(3, 6, [TABLE_1_DEPRECIATION]);
  const down = layout.table(
    4,
    4,
    TABLE_1_TERMS.flatMap((term) => TABLE_1_LTVS.map((ltv) => [term, ltv])),
  );
  const inputs = [columnOf(down, 1), across, columnOf(down, 0)].map(ref);
  layout.cell(4, 6, formula(`CRITRATE(${inputs.join()},"effective",${ref(options)})`));
  const table = layout.area(4, 6, down.rows, across.columns);

  const read = (sheet: Cells, { row, column, rows, columns }: Area) =>
    sheet.slice(row, row + rows).flatMap((line) => line.slice(column, column + columns).map(contentOf));

  function judgeBlanks(sheet: Cells): Finding {
    const [asRate, asOptional, asLtv] = read(sheet, blanks);
    const isZero = isNear(asRate, 100);
    const passed = (isZero || isError(asRate, "#VALUE!")) && isNear(asOptional, AT_85) && isError(asLtv, "#VALUE!");
    const how = isZero
      ? "a blank arrives as 0, so a blank rate or depreciation counts as 0% in this Excel"
      : "a blank arrives as a blank, and is refused where a number is required";
    return { name: "How a blank arrives", passed, detail: passed ? how : `got ${listed([asRate, asOptional, asLtv])}` };
  }

  return {
    report: layout.report("Above Water check"),
    chart: { title: "Check", area: within(periods, 5, 0, 10, 4), x: axis, y: axis, series },
    isCalculating: (sheet) =>
      read(sheet, bareName)[0] === null ||
      sheet.some((row) => row.some((cell) => isError(contentOf(cell), "#BUSY!", "#GETTING_DATA"))),

    judge(sheet, plotted) {
      const bare = read(sheet, bareName);
      const right = read(sheet, table).filter((cell, index) => isNear(cell, TABLE_1.flat()[index])).length;
      const spill = read(sheet, spoiled);
      const changed = TEXTS.filter((text, index) => read(sheet, texts)[index] !== text);
      const points = typeof plotted === "string" ? [] : plotted.map((value) => Number(value.replace(",", ".")));
      return [
        {
          name: "Bare function names",
          passed: isNear(bare[0], AT_85),
          detail: `CRITRATE(0.85,0.02,60) gave ${listed(bare)}`,
        },
        { name: "The 400 cells of Table 1", passed: right === 400, detail: `${right} of 400 are right` },
        {
          name: "A spill with an error in it",
          passed: isNear(spill[0], AT_85) && isError(spill[1], "#VALUE!") && isNear(spill[2], AT_90),
          detail: `got ${listed(spill)}`,
        },
        judgeBlanks(sheet),
        {
          name: "Text stays text",
          passed: changed.length === 0,
          detail: changed.length === 0 ? `${TEXTS.length} texts came back unchanged` : `changed: ${listed(changed)}`,
        },
        {
          name: "A chart over spilled cells",
          passed: points.length === HALVINGS.length && points.every((point, index) => isNear(point, HALVINGS[index])),
          detail: typeof plotted === "string" ? plotted : `it plots ${plotted.join(", ") || "nothing"}`,
        },
      ];
    },
  };
}
