// What the host holds beside Univer, for tests.
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { faults } from "./host/faults";
import { undo } from "./host/undo";
import { charts } from "./objects/charts";
import { printSetups } from "./objects/pageLayout";
import { tablesOn } from "./objects/tables";
import { validationsOn } from "./objects/validation";

export function inspect(book: FWorkbook) {
  return {
    faults,
    undo,
    charts: () =>
      [...charts.values()]
        .filter(({ grid }) => book.getSheetBySheetId(grid.sheet.getSheetId()))
        .map((chart) => chart.drawn()),
    validations: () => validationsOn(book.getActiveSheet()),
    tables: () => tablesOn(book.getActiveSheet()).map((table) => table.getA1Notation()),
    printSetup: () => printSetups.get(book.getActiveSheet().getSheetId()),
  };
}
