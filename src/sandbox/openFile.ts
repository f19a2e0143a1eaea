// "Open a file": each table of a file becomes a sheet. The file is read in the page, and goes nowhere.
import { CellValueType, type ICellData } from "@univerjs/core";
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { withCommas } from "../files/limits";
import { chosenFile, FileError, type InputFile, type Table } from "../files/source";
import { openTables, tablesInView } from "../files/table";
import { chooseSheet, sheetNames } from "../tables/tape/sheets";

const MOST_CELLS = 2_000_000;
const TOO_MANY = `has over ${withCommas(MOST_CELLS)} cells, too many for the sandbox; use abovewater screen`;
const ROWS_FOR_WIDTHS = 50;

function cellFor(cell: unknown): ICellData {
  if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  if (typeof cell === "string")
    return { v: cell, t: /^[#=]/.test(cell) ? CellValueType.FORCE_STRING : CellValueType.STRING };
  if (cell === null) return {};
  const { basicValue, numberFormat: pattern } = cell as { basicValue: string | number; numberFormat?: string };
  return pattern
    ? { v: basicValue, t: CellValueType.NUMBER, s: { n: { pattern } } }
    : { v: basicValue, t: CellValueType.STRING };
}

async function cellsOf(source: InputFile, tables: readonly Table[]): Promise<ICellData[][][]> {
  const sheets: ICellData[][][] = [];
  let cells = 0;
  for (const table of tables) {
    const sheet: ICellData[][] = [];
    for await (const { rows } of table.batches()) {
      for (const row of rows) cells += sheet[sheet.push(row.map(cellFor)) - 1].length + 1;
      if (cells > MOST_CELLS) throw new FileError(source, TOO_MANY);
    }
    sheets.push(sheet);
  }
  return sheets;
}

function addSheet(book: FWorkbook, wanted: string, rows: ICellData[][]) {
  const allowed = wanted.replace(/[\\/?*:[\]']/g, " ");
  const stem = allowed.slice(0, 27).trim() || "File";
  const taken = book.getSheets().map((sheet) => sheet.getSheetName().toLowerCase());
  let name = stem;
  for (let number = 2; taken.includes(name.toLowerCase()); number++) name = `${stem} ${number}`;

  const columns = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const top = rows.slice(0, ROWS_FOR_WIDTHS);
  const widths = Array.from({ length: columns }, (_, column) => {
    const characters = Math.max(...top.map((row) => String(row[column]?.v ?? "").length));
    return { w: Math.min(220, Math.max(88, 8 * characters + 12)) };
  });
  const cellData = { ...rows.map((row) => ({ ...row })) };
  const size = { rowCount: rows.length + 200, columnCount: Math.max(40, columns + 10) };
  return book.insertSheet(name, { sheet: { cellData, columnData: { ...widths }, ...size } });
}

async function openFile(book: FWorkbook, file: File): Promise<string> {
  const source = chosenFile(file);
  const tables = tablesInView(await openTables(source));
  const cells = await cellsOf(source, tables);
  const { tapes, chosen = tapes[0] } = await chooseSheet(tables);
  const added = tables.map(({ sheet }, index) =>
    addSheet(book, sheet ?? file.name.replace(/(\.\w+)?\.(gz|zip)$|\.\w+$/i, ""), cells[index]),
  );
  const shown = added[tables.indexOf(chosen)];
  const others = tapes
    .filter((table) => table !== chosen)
    .map((table) => ({ sheet: added[tables.indexOf(table)].getSheetName() }));
  const more = others.length > 0 ? ` There may be loans on ${sheetNames(others)} too.` : "";
  // Selected whole, the table is found under any title.
  shown.activate().getDataRange().activate();
  return `${file.name} is on the sheet "${shown.getSheetName()}".${more} On the Loans tab, press "Read selection".`;
}

export function offerFiles(book: FWorkbook): void {
  const input = document.getElementById("file") as HTMLInputElement;
  const message = document.getElementById("file-message") as HTMLElement;
  const button = document.getElementById("open") as HTMLButtonElement;
  function say(text: string, isError = false): void {
    message.textContent = text;
    message.classList.toggle("error", isError);
  }
  button.disabled = false;
  button.addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (!file) return;
    say(`Reading ${file.name}…`);
    // The same file may be chosen again.
    input.value = "";
    openFile(book, file).then(say, (error: Error) =>
      say(error instanceof FileError ? `${error.message}.` : `${file.name} cannot be read: ${error.message}`, true),
    );
  });
}
