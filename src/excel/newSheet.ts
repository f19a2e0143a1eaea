import type { Area, Report } from "../reports/report";
import { errorCode, PlainError, type Watcher } from "./errors";
import { rangeOf } from "./ranges";
import { cleanUp, transaction } from "./transaction";
import { writeReport } from "./write";

export interface NewSheet {
  readonly id: string;
  readonly name: string;
}

function freeName(wanted: string, taken: readonly string[]): string {
  const names = new Set(taken.map((name) => name.toLowerCase()));
  let name = wanted;
  for (let number = 2; names.has(name.toLowerCase()); number++) name = `${wanted} ${number}`;
  return name;
}

const removal = (key: string) => async (context: Excel.RequestContext) => {
  const sheet = context.workbook.worksheets.getItemOrNullObject(key).load("id");
  await context.sync();
  if (!sheet.isNullObject) sheet.delete();
  await context.sync();
};

/** `select` is where the user is taken; null leaves them where they are. */
export function insertOnNewSheet(
  report: Report,
  { select = { row: 0, column: 0, rows: 1, columns: 1 }, ...watcher }: Watcher & { select?: Area | null } = {},
): Promise<NewSheet> {
  return transaction(async (context, onFailure) => {
    const { worksheets, protection } = context.workbook;
    worksheets.load("items/name");
    protection.load("protected");
    await context.sync();
    if (protection.protected) {
      throw new PlainError(
        "The workbook's structure is protected, so no sheet can be added. Unprotect it on the Review tab.",
      );
    }

    const name = freeName(
      report.name,
      worksheets.items.map((sheet) => sheet.name),
    );
    const leftover = `the unfinished sheet "${name}"`;
    onFailure(removal(name), leftover);
    const sheet = worksheets.add(name).load("id");
    await context.sync().catch((error: unknown) => {
      // Someone else has just taken the name, and that sheet is theirs.
      if (errorCode(error) === "ItemAlreadyExists") onFailure(undefined, "");
      throw error;
    });
    onFailure(removal(sheet.id), leftover);

    sheet.showGridlines = false;
    await writeReport(sheet, report, watcher);
    if (report.frozen) sheet.freezePanes.freezeAt(rangeOf(sheet, report.frozen));
    if (select) {
      sheet.activate();
      rangeOf(sheet, select).select();
    }
    await context.sync();
    return { id: sheet.id, name };
  });
}

/** Removes a sheet of our own. Returns a sentence for the user if that did not happen at once. */
export function removeSheet({ id, name }: NewSheet): Promise<string | undefined> {
  return cleanUp(removal(id), `the sheet "${name}"`);
}
