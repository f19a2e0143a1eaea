// Proposes which column holds what, from its name and its contents.
import { type Cells, contentOf } from "../../cells/cell";
import { type Figure, figureIn, median, type NumberRole } from "./figure";
import { isLookAlike, nameScore, type Role, ROLES, wordsOf } from "./names";

export type Columns = Partial<Record<Role, number>>;

export interface Proposal {
  readonly columns: Columns;
  /** Where several columns fit equally. The analyst must choose. */
  readonly ties: Partial<Record<Role, readonly number[]>>;
}

/** The highest typical figure that a column in this role could hold. Dates and postcodes lie far above. */
const HIGHEST_TYPICAL: Record<NumberRole, number> = {
  amount: Infinity,
  value: Infinity,
  ltv: 500,
  apr: 100,
  term: 600,
  depreciation: 100,
};

export function figuresOf(sample: Cells, column: number, role: NumberRole): Figure[] {
  return sample.flatMap((row) => figureIn(row[column], role) ?? []);
}

function contentsFit(sample: Cells, column: number, role: Role): boolean {
  const filled = sample.map((row) => contentOf(row[column])).filter((content) => content !== null);
  if (role === "id") return filled.length > 0 && new Set(filled).size > filled.length / 2;
  const values = figuresOf(sample, column, role).map(({ value }) => Math.abs(value));
  return values.length > 0 && values.length >= filled.length / 4 && median(values) <= HIGHEST_TYPICAL[role];
}

/** For a column whose name says nothing. Amounts and values look alike, so they are never guessed. */
function contentsSuggest(sample: Cells, column: number, role: Role): boolean {
  const most = <T>(items: readonly T[], test: (item: T) => boolean) => items.filter(test).length > 0.8 * sample.length;
  if (role === "id") {
    const contents = sample.map((row) => contentOf(row[column]));
    const isCode = (content: unknown) => typeof content === "string" && /[a-z]/i.test(content) && /\d/.test(content);
    return column === 0 && new Set(contents).size > 0.9 * sample.length && most(contents, isCode);
  }
  if (role === "term") {
    const isUsual = ({ value, stated }: Figure) =>
      stated === "months" || (value % 6 === 0 && value >= 12 && value <= 120);
    return most(figuresOf(sample, column, role), isUsual);
  }
  return role === "apr" && most(figuresOf(sample, column, role), ({ value }) => value > 0.005 && value < 0.3);
}

function scoreOf(role: Role, words: string, sample: Cells, column: number): number {
  const byName = nameScore(role, words);
  if (byName > 0) return contentsFit(sample, column, role) ? byName : 0;
  const isUnnamed = !isLookAlike(role, words) && ROLES.every((other) => nameScore(other, words) === 0);
  return isUnnamed && contentsSuggest(sample, column, role) ? 0.5 : 0;
}

/** The most particular names go first, so that "Loan" is the id only if it is not needed as the amount. */
const CHOOSING_ORDER: readonly Role[] = ["depreciation", "ltv", "apr", "term", "value", "amount", "id"];

export function proposeColumns(names: readonly string[], sample: Cells): Proposal {
  const words = names.map(wordsOf);
  const columns: Columns = {};
  const ties: Proposal["ties"] = {};
  const taken = new Set<number>();
  for (const role of CHOOSING_ORDER) {
    const scores = words.map((name, column) => (taken.has(column) ? 0 : scoreOf(role, name, sample, column)));
    const best = Math.max(...scores);
    const fitting = scores.flatMap((score, column) => (score === best && best > 0 ? [column] : []));
    if (fitting.length === 1) taken.add((columns[role] = fitting[0]));
    else if (fitting.length > 1) ties[role] = fitting;
  }
  // An LTV column is often rounded, so the amount and the value come first.
  if (columns.amount !== undefined && columns.value !== undefined) {
    delete columns.ltv;
    delete ties.ltv;
  }
  return { columns, ties };
}

/** What must still be chosen before a loan can be read. */
export function missingRoles({ amount, value, ltv, apr, term }: Columns): Role[] {
  const needed = { ...(ltv === undefined ? { amount, value } : {}), apr, term };
  return (Object.keys(needed) as (keyof typeof needed)[]).filter((role) => needed[role] === undefined);
}
