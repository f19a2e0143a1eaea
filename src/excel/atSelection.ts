import type { Area, Place, Report } from "../reports/report";
import { PlainError, type Watcher } from "./errors";
import { supports } from "./host";
import { rangeOf } from "./ranges";
import { takeSnapshot } from "./snapshot";
import { transaction } from "./transaction";
import { writeReport } from "./write";

const [SHEET_ROWS, SHEET_COLUMNS] = [1_048_576, 16_384];

const withoutSheet = (address: string) => address.slice(address.lastIndexOf("!") + 1);

/** Returns the area's address if a report can go there. */
async function checkFree(sheet: Excel.Worksheet, area: Area): Promise<string> {
  if (area.row + area.rows > SHEET_ROWS || area.column + area.columns > SHEET_COLUMNS) {
    throw new PlainError("It would run past the edge of the sheet. Select a cell nearer the top left.");
  }
  const range = rangeOf(sheet, area).load("address");
  const used = range.getUsedRangeOrNullObject(true).load("address");
  const tables = range.getTables(false).getCount();
  const merged = supports("ExcelApi", "1.13") ? range.getMergedAreasOrNullObject().load("address") : undefined;
  await sheet.context.sync();

  const address = withoutSheet(range.address);
  const refusal = (obstacle: string) =>
    new PlainError(`It needs ${address} to be empty, but ${obstacle}. Select another cell, or use a new sheet.`);
  if (!used.isNullObject) throw refusal(`there is something in ${withoutSheet(used.address)}`);
  // A formula cannot spill into either.
  if (tables.value > 0) throw refusal("part of it is in a table");
  if (merged && !merged.isNullObject) throw refusal("it holds merged cells");
  return address;
}

/** Puts a report at the active cell, if all the cells that it needs are empty. Returns their address. */
export function insertAtSelection(reportAt: (origin: Place) => Report, watcher: Watcher = {}): Promise<string> {
  return transaction(async (context, onFailure) => {
    const cell = context.workbook.getActiveCell().load("rowIndex,columnIndex");
    const sheet = cell.worksheet.load("id");
    sheet.protection.load("protected");
    await context.sync();
    if (sheet.protection.protected) {
      throw new PlainError("This sheet is protected. Unprotect it on the Review tab, or use a new sheet.");
    }
    const report = reportAt({ row: cell.rowIndex, column: cell.columnIndex });
    await checkFree(sheet, report.area);
    const snapshot = await takeSnapshot(sheet, report);
    // The snapshot of a large area takes long enough for someone to type in it.
    const address = await checkFree(sheet, report.area);

    onFailure(
      (later) => snapshot.restore(later.workbook.worksheets.getItem(sheet.id)),
      `the unfinished work in ${address}`,
    );
    // In cells formatted as text, a formula would stay text.
    const styles = [{ area: report.area, style: { numberFormat: "General" } }, ...report.styles];
    // The user's own columns are never narrowed or unhidden.
    const widths = report.widths.filter(
      ({ points }, index) => points > snapshot.widths[index] && snapshot.widths[index] > 0,
    );
    await writeReport(sheet, { ...report, styles, widths }, watcher);
    return address;
  });
}
