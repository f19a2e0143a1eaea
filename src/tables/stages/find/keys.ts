// Finds the columns of ids and reporting dates. They are needed first, to see which rows repeat a loan.
import { contentOf } from "../../../cells/cell";
import type { Answer } from "../../answers";
import { asText } from "../../cell/text";
import { Column, columnNamed } from "../../column";
import { says, WEAK } from "../../names/name";

/** The columns that tell one loan's rows from another's. */
export interface Keys {
  readonly id?: number;
  readonly "report-date"?: number;
}

function idColumnOf(columns: readonly Column[]): Column | undefined {
  const variety = (column: Column) => new Set(column.cells.map(contentOf)).size;
  const isVaried = (column: Column) => variety(column) > column.cells.length / 2;
  const mostly = ({ cells }: Column, shape: RegExp) =>
    cells.filter((cell) => shape.test(asText(cell))).length > 0.8 * cells.length;
  const hasAmount = (other: Column) =>
    columns.some((column) => column !== other && Math.max(column.fit("amount"), column.fit("down-payment")) > WEAK);
  // "Loan" or "Contract" alone may also head an amount or a kind of product.
  const isId = (column: Column) =>
    says(column.name, "id", "number", "code") ||
    mostly(column, /\p{L}.*\d|\d.*\p{L}/u) ||
    (column.holds("money") ? column.index === 0 && mostly(column, /^\d+$/) && hasAmount(column) : isVaried(column));
  const named = columns.filter((column) => column.fit("id") > (isVaried(column) ? 0 : WEAK) && isId(column));
  const most = Math.max(...named.map(variety));
  const [best] = named.filter((column) => variety(column) > most / 2).sort((a, b) => b.fit("id") - a.fit("id"));
  const [first] = columns;
  const looksSo = first && first.name.meanings.size === 0 && isVaried(first) && !first.holds("money");
  return best ?? (looksSo && mostly(first, /\p{L}.*\d/u) ? first : undefined);
}

export function keysOf(columns: readonly Column[], answers: readonly Answer[]): Keys {
  const ignored = answers.flatMap(({ flag, value }) => (flag === "ignore" ? columnNamed(columns, value) : []));
  const open = columns.filter((column) => !ignored.includes(column));
  const chosen = (field: keyof Keys, found: Column | undefined) => {
    const answer = answers.find(({ flag, key }) => flag === "column" && key === field);
    return (answer ? columnNamed(columns, answer.value) : found)?.index;
  };
  const dated = open.find((column) => column.fit("report-date") > WEAK);
  return { id: chosen("id", idColumnOf(open)), "report-date": chosen("report-date", dated) };
}

/** Other answers can change without a new survey. */
export const needsSurvey = ({ flag, key }: Answer): boolean =>
  flag === "column" && (key === "id" || key === "report-date");
