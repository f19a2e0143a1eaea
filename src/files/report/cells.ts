// A sheet's cells as XML. The library's own way keeps several objects for each cell, which no long list can afford.
import type { Area, Cell, Report } from "../../reports/report";
import { cellFormats, type Formats } from "./styles";
import { cellName, element, escaped, SPREADSHEET, storedText } from "./xml";

const ROWS_AT_ONCE = 500;

/** A workbook holds each text once, and its cells hold the text's number. */
export class Texts {
  private readonly numbers = new Map<string, number>();

  numberOf(text: string): number {
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
    return this.numbers.get(text)!;
  }

  xml(): string {
    function item(text: string): string {
      const space = text === text.trim() ? undefined : "preserve";
      return element("si", {}, [element("t", { "xml:space": space }, [escaped(storedText(text))])]);
    }
    return element("sst", { xmlns: SPREADSHEET }, Array.from(this.numbers.keys(), item));
  }
}

/** The rows of an area, from whichever blocks reach into it. */
export function cellsIn({ blocks }: Report, area: Area): Cell[][] {
  const rows = Array.from({ length: area.rows }, () => Array<Cell>(area.columns).fill(null));
  for (const { row, column, cells } of blocks) {
    const [start, end] = [Math.max(0, area.row - row), Math.min(cells.length, area.row + area.rows - row)];
    if (start >= end) continue;
    cells.slice(start, end).forEach((line, down) =>
      line.forEach((cell, across) => {
        const at = column + across - area.column;
        if (at >= 0 && at < area.columns) rows[row + start + down - area.row][at] = cell;
      }),
    );
  }
  return rows;
}

function cellXml(name: string, cell: Cell, format: number, texts: Texts): string {
  const start = `<c r="${name}" s="${format}"`;
  if (cell === null || cell === "") return format === 0 ? "" : `${start}/>`;
  if (typeof cell === "string") return `${start} t="s"><v>${texts.numberOf(cell)}</v></c>`;
  if (typeof cell === "boolean") return `${start} t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === "object") throw new Error(`a report in a file holds plain values, but ${name} is a formula`);
  return Number.isFinite(cell) ? `${start}><v>${cell}</v></c>` : `${start} t="e"><v>#NUM!</v></c>`;
}

/** The sheet's rows, in long pieces. */
export function rowsXml(report: Report, formats: Formats, texts: Texts): string[] {
  const { area } = report;
  const formatAt = cellFormats(report, formats);
  const heights = new Map(report.heights.map(({ row, points }) => [row, { ht: points, customHeight: 1 }]));
  function rowXml(line: readonly Cell[], row: number): string {
    const cells = line.map((cell, across) => {
      const place = { row, column: area.column + across };
      return cellXml(cellName(place), cell, formatAt(place, typeof cell === "string" && cell !== ""), texts);
    });
    return element("row", { r: row + 1, ...heights.get(row) }, cells);
  }
  const pieces: string[] = [];
  for (let row = area.row, end = area.row + area.rows; row < end; row += ROWS_AT_ONCE) {
    const lines = cellsIn(report, { ...area, row, rows: Math.min(ROWS_AT_ONCE, end - row) });
    pieces.push(lines.map((line, down) => rowXml(line, row + down)).join(""));
  }
  return pieces;
}
