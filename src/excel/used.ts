import type { Area } from "../reports/report";
import { PlainError } from "./errors";
import { areaOf, POSITION, rangeOf } from "./ranges";
import type { Selection } from "./read";

/** What a sheet holds now: in all, and in the columns of `area`. */
export function locateUsed(
  sheetId: string,
  { column, columns }: Area,
): Promise<Pick<Selection, "sheetName" | "used" | "usedInColumns">> {
  return Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId).load("name");
    const all = sheet.getUsedRangeOrNullObject(true).load(POSITION);
    await context.sync();
    if (all.isNullObject) throw new PlainError(`The sheet "${sheet.name}" is now empty.`);
    const used = areaOf(all);
    const inColumns = rangeOf(sheet, { ...used, column, columns })
      .getUsedRangeOrNullObject(true)
      .load(POSITION);
    await context.sync();
    return { sheetName: sheet.name, used, usedInColumns: inColumns.isNullObject ? used : areaOf(inColumns) };
  });
}
