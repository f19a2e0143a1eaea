import { areaName, columnName } from "../../src/reports/address";
import { PAPER_ASSUMPTIONS } from "../../src/analysis/assumptions";
import { selfCheck } from "../../src/reports/check/selfCheck";
import { TABLE_1 } from "../../src/reports/check/table1";
import { gridReport } from "../../src/reports/grid/gridReport";
import { KINDS } from "../../src/analysis/grid/kinds";
import { sampleTape } from "../../src/reports/loans/sampleTape";
import { PRESETS } from "../../src/analysis/presets";
import { scheduleReport } from "../../src/reports/schedule";
import { readDeal } from "../../src/taskpane/deal/readDeal";
import { readGrid } from "../../src/taskpane/grid/readGrid";
import { DEFAULTS } from "../../src/taskpane/settings";
import { TABLE_1_CELLS } from "../support/table1";

const UNUSUAL = { ...PAPER_ASSUMPTIONS, periodsPerYear: 26, residuals: PRESETS.heavyTruck };
const gridOf = (gridKind, assumptions, gridValuesOnly) =>
  gridReport(readGrid({ ...DEFAULTS, gridKind, gridChart: true, gridValuesOnly }, assumptions).grid, {
    row: 7,
    column: 30,
  });
const cellsOf = ({ blocks }) =>
  blocks.flatMap(({ row, column, cells }) =>
    cells.flatMap((line, r) => line.map((cell, c) => ({ row: row + r, column: column + c, cell }))),
  );

const REPORTS = [PAPER_ASSUMPTIONS, UNUSUAL].flatMap((assumptions) => [
  ...Object.keys(KINDS).flatMap((kind) => [gridOf(kind, assumptions, false), gridOf(kind, assumptions, true)]),
  scheduleReport(readDeal(DEFAULTS, assumptions).deal),
]);

test.each([...REPORTS, selfCheck().report, sampleTape().report])(
  "$name (%#) stays in its area and writes no cell twice",
  (report) => {
    const { row, column, rows, columns } = report.area;
    const isInside = (area) =>
      area.row >= row &&
      area.column >= column &&
      area.row + (area.rows ?? 1) <= row + rows &&
      area.column + (area.columns ?? 1) <= column + columns;
    const cells = cellsOf(report);
    const areas = [...report.styles, ...report.rules, ...report.charts].map(({ area }) => area);
    expect([...cells, ...areas].filter((area) => !isInside(area))).toEqual([]);
    expect(new Set(cells.map((cell) => `${cell.row},${cell.column}`)).size).toBe(cells.length);
  },
);

test.each(Object.keys(KINDS))("a %s grid of plain values holds no formula", (kind) => {
  expect(cellsOf(gridOf(kind, UNUSUAL, true)).filter(({ cell }) => cell?.formula)).toEqual([]);
});

test("addresses are Excel's", () => {
  expect([0, 25, 26, 701, 702, 16_383].map(columnName)).toEqual(["A", "Z", "AA", "ZZ", "AAA", "XFD"]);
  expect(areaName({ row: 6, column: 1, rows: 3, columns: 2 })).toBe("B7:C9");
});

test("the table that the self-check carries is Table 1", () => {
  expect(TABLE_1.flat()).toEqual(TABLE_1_CELLS.map(({ exact }) => expect.closeTo(exact, 6)));
});
