// The small pieces of XML that every part of a workbook is made of.
import type { Area, Place } from "../../reports/report";

export const SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character]);

/** The children are XML already. An attribute that is undefined is left out. */
export function element(name: string, attributes: Attributes = {}, children: readonly string[] = []): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = name + given.map(([key, value]) => ` ${key}="${escaped(`${value}`)}"`).join("");
  return children.length > 0 ? `<${start}>${children.join("")}</${name}>` : `<${start}/>`;
}

/** For a list that the schema does not allow to be empty. */
export const unlessEmpty = (name: string, attributes: Attributes, children: readonly string[]): string =>
  children.length > 0 ? element(name, attributes, children) : "";

const LONGEST_TEXT = 32_767;

/** What XML cannot hold or would change, what looks like a code already, and the "NS1:" that the library strips. */
const NEEDS_A_CODE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=[xX][\da-fA-F]{4})|(?<=NS\d+):/gu;

/** Text as a workbook stores it, with codes such as _x000D_. More than a cell holds ends in an ellipsis. */
export function storedText(text: string): string {
  const held = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1).replace(/\p{Cs}$/u, "")}…` : text;
  return held.replace(NEEDS_A_CODE, (one) => `_x${one.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`);
}

function columnName(column: number): string {
  return (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** B7 */
export const cellName = ({ row, column }: Place): string => `${columnName(column)}${row + 1}`;

/** B7:C9 */
export function areaName({ row, column, rows, columns }: Area): string {
  return `${cellName({ row, column })}:${cellName({ row: row + rows - 1, column: column + columns - 1 })}`;
}

/** 'Loan list'!$B$7:$C$9, from B7:C9. It also takes whole rows, such as 1:2. */
export function onSheet(sheet: string, address: string): string {
  return `'${sheet.replaceAll("'", "''")}'!${address.replace(/[A-Z]+|\d+/g, "$$$&")}`;
}
