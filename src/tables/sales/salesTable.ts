// A table of sales: ages or dates, prices and costs. What its names and figures leave in doubt becomes a question.
import { type Cells, contentOf } from "../../cells/cell";
import { median } from "../figure";
import { type Answers, Interview, listed, type Reading, TableProblem } from "../interview";
import { textOf } from "../tape/headers";
import { type AgeAt, readAges } from "./ages";
import { type Columns, findColumns } from "./columns";
import { namesRepossession } from "./names";
import { type Prices, readPrices } from "./prices";

export interface Sale {
  /** As the sheet numbers it. */
  readonly row: number;
  readonly months: number;
  /** The price over the cost. */
  readonly share: number;
}

export interface Sales {
  readonly sales: readonly Sale[];
  /** A column's name speaks of repossession. */
  readonly seemRepossessed: boolean;
}

/** A table with its columns found, which no answer changes. */
export interface SalesTable extends Columns {
  readonly body: Cells;
  /** The sheet's number for the first row of the body. */
  readonly firstRow: number;
}

const OLDEST_MONTHS = 1200;
const TOTAL = /^(grand |sub ?)?(totals?|sum|summe|average|avg|mean|median):?$/i;

export function salesTableOf(cells: Cells, firstRow: number, letterOf: (column: number) => string): SalesTable {
  const found = findColumns(cells, letterOf);
  return { ...found, body: cells.slice(found.top), firstRow: firstRow + found.top };
}

/** The sale in a row, or why it has none. */
function saleAt(table: SalesTable, index: number, ageAt: AgeAt, { priceAt, costAt }: Prices): Sale | string {
  if (table.body[index].some((cell) => TOTAL.test(textOf(cell)))) return "as a total";
  const [months, price, cost] = [ageAt(index), priceAt(index), costAt(index)];
  if (price === undefined || price <= 0) return "with no price above 0";
  if (cost === undefined || cost <= 0) return "with no cost above 0";
  if (months === undefined) return "with no age";
  if (months < 0 || months > OLDEST_MONTHS) return "with an age below 0 or over 100 years";
  return { row: table.firstRow + index, months, share: price / cost };
}

function read(table: SalesTable, interview: Interview): Sales | undefined {
  const prices = readPrices(table.columns, interview);
  const ageAt = readAges(
    table.columns.filter((column) => !prices?.used.includes(column)),
    interview,
  );
  if (!prices || !ageAt) return undefined;
  const sales: Sale[] = [];
  const skipped = new Map<string, number[]>();
  table.body.forEach((cells, index) => {
    if (cells.every((cell) => contentOf(cell) === null)) return;
    const sale = saleAt(table, index, ageAt, prices);
    if (typeof sale !== "string") sales.push(sale);
    else (skipped.get(sale) ?? skipped.set(sale, []).get(sale))?.push(table.firstRow + index);
  });
  for (const [why, rows] of skipped)
    interview.note(`Skipped ${why}: row${rows.length > 1 ? "s" : ""} ${listed(rows)}.`);
  if (sales.length === 0) throw new TableProblem("no row has an age, a price and a cost");

  const usual = median(sales.map(({ share }) => share));
  if (usual < 0.01 || usual > 1.5) {
    const percent = Number((usual * 100).toPrecision(3));
    throw new TableProblem(`a usual price is ${percent}% of its cost; check the columns, and that they share a unit`);
  }
  return { sales, seemRepossessed: table.columns.some(({ words }) => namesRepossession(words)) };
}

export function readSales(table: SalesTable, answers: Answers = {}): Reading<Sales> {
  return Interview.run(answers, (interview) => read(table, interview));
}
