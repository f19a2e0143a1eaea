// Reads a tape row by row: a loan, a loan that cannot be read, or a row that is no loan.
import { accept, RANGES, tidy } from "../../core/ranges";
import { contentOf, ErrorCell, show } from "../../cells/cell";
import type { Columns } from "./columns";
import { figureIn, type NumberRole } from "./figure";
import { namedRoles, textsOf } from "./header";
import { ROLE_NAMES } from "./names";
import { type ColumnUnit, convertFigure, type UnitRole } from "./units";

export interface TapeFormat {
  readonly names: readonly string[];
  readonly columns: Columns;
  readonly units: Partial<Record<UnitRole, ColumnUnit>>;
}

export interface TapeLoan {
  readonly kind: "loan";
  /** Undefined if the tape gives only an LTV. */
  readonly amount?: number;
  readonly ltv: number;
  readonly apr: number;
  readonly months: number;
  /** In the period of its column's unit. */
  readonly depreciation?: number;
  readonly notes: readonly string[];
}

export type TapeRow =
  | TapeLoan
  | { readonly kind: "unreadable"; readonly cause: string; readonly amount?: number }
  | { readonly kind: "blank" | "total" | "note" | "header" | "another table" };

type LoanRow = Extract<TapeRow, { kind: "loan" | "unreadable" }>;

const TOTAL_WORD = "(grand |sub-? ?|weighted |wtd\\.? )?(totals?|sum|average|avg|mean|summe|gesamt)";
const TOTAL = new RegExp(`^${TOTAL_WORD}( ?[/&] ?${TOTAL_WORD})?\\W*$`, "i");
const MENTIONS_TOTAL = new RegExp(`^${TOTAL_WORD}[ :(]| totals?:?$`, "i");

/** Below this the amount and the value are surely in different units, and the loan would look perfectly safe. */
const LEAST_LTV = 0.01;

const VALID: Record<NumberRole, readonly [test: (value: number) => boolean, wanted: string]> = {
  amount: [(value) => value > 0, "above 0"],
  value: [(value) => value > 0, "above 0"],
  ltv: [(value) => value >= LEAST_LTV && !Number.isNaN(accept(RANGES.ltv, value)), "from 1% to 500%"],
  apr: [(value) => value >= 0 && value <= 1, "from 0 to 100%"],
  term: [(value) => !Number.isNaN(accept(RANGES.term, value)), "a whole number of months from 1 to 3,000"],
  depreciation: [(value) => !Number.isNaN(accept(RANGES.depreciation, value)), "above -100% and up to 100%"],
};

export class TapeReader {
  private readonly roles: NumberRole[];
  /** The amounts so far, to know a totals row that has no label. */
  private sum = 0;
  private loans = 0;
  private ended = false;

  constructor(private readonly format: TapeFormat) {
    this.roles = (Object.keys(VALID) as NumberRole[]).filter((role) => format.columns[role] !== undefined);
  }

  read(row: readonly unknown[]): TapeRow {
    const filled = row.filter((cell) => contentOf(cell) !== null).length;
    if (filled === 0) return { kind: "blank" };
    if (this.ended) return { kind: "another table" };
    const read = this.readLoan(row);
    const other = this.isTotal(row, read) ? "total" : this.wordingKind(row, filled);
    // Another table has its own columns, which must not be read as ours.
    this.ended = other === "another table";
    if (other) return { kind: other };
    this.sum += read.amount ?? 0;
    this.loans++;
    return read;
  }

  private lacksId(row: readonly unknown[]): boolean {
    const { id } = this.format.columns;
    return id !== undefined && contentOf(row[id]) === null;
  }

  private hasFigure(row: readonly unknown[], role: NumberRole): boolean {
    return figureIn(row[this.format.columns[role] as number], role) !== undefined;
  }

  /** A label that is just a word for a total is enough. A sum, or a label that only mentions one, needs a second sign. */
  private isTotal(row: readonly unknown[], read: LoanRow): boolean {
    const { id } = this.format.columns;
    const texts = textsOf(row);
    const label = texts.find(Boolean) ?? "";
    // A lender may be called Total, but its loans then have ids of their own.
    const hasOwnId = id !== undefined && !this.lacksId(row) && texts[id] !== label;
    if (TOTAL.test(label) && !hasOwnId) return true;

    const isSum = this.loans > 1 && Math.abs((read.amount ?? NaN) / this.sum - 1) < 1e-6;
    const hasNoTerms = !this.hasFigure(row, "apr") && !this.hasFigure(row, "term");
    if (MENTIONS_TOTAL.test(label) && !hasOwnId) return isSum || hasNoTerms;
    // Among the first few loans, one can equal the sum of the others by chance.
    return isSum && (hasNoTerms || this.lacksId(row) || this.loans >= 5);
  }

  /** What a row is that has none of a loan's figures, unless it is a loan that lacks them all. */
  private wordingKind(row: readonly unknown[], filled: number) {
    const { names, columns } = this.format;
    if (this.roles.some((role) => this.hasFigure(row, role))) return undefined;
    const texts = textsOf(row);
    if (namedRoles(row) >= 3) {
      const repeats = this.roles.every((role) => {
        const text = texts[columns[role] as number].toLowerCase();
        return text !== "" && names[columns[role] as number].toLowerCase().startsWith(text);
      });
      return repeats ? "header" : "another table";
    }
    // A lone id is a loan whose figures are missing. A lone sentence or rule is not.
    const isLoneId =
      columns.id !== undefined && !this.lacksId(row) && !/\s.*\s|:|^[\p{P}\p{S}]+$/u.test(texts[columns.id]);
    return filled === 1 && !isLoneId ? "note" : undefined;
  }

  private readLoan(row: readonly unknown[]): LoanRow {
    const read: Partial<Record<NumberRole, number>> = {};
    const causes: string[] = [];
    const notes: string[] = [];
    for (const role of this.roles) {
      const cell = row[this.format.columns[role] as number];
      const figure = figureIn(cell, role);
      const unit = this.format.units[role as UnitRole];
      const converted = figure && (unit ? convertFigure(figure, unit) : { value: figure.value });
      const [isValid, wanted] = VALID[role];
      if (converted && isValid(converted.value)) {
        read[role] = converted.value;
        if (converted.note) notes.push(`${ROLE_NAMES[role]} ${show(contentOf(cell))} was read as ${converted.note}`);
        continue;
      }
      const content = contentOf(cell);
      let why = content === null || content instanceof ErrorCell ? "" : ", which is not a number";
      if (converted) why = converted.doubt ? `, which could mean ${converted.doubt}` : `; it must be ${wanted}`;
      causes.push(`${ROLE_NAMES[role]} is ${show(content)}${why}`);
    }

    const { value, apr = NaN, term = NaN, depreciation } = read;
    const ltv = read.ltv ?? (read.amount ?? NaN) / (value ?? NaN);
    const amount = read.amount ?? (value && read.ltv && value * read.ltv);
    if (causes.length === 0 && !VALID.ltv[0](ltv)) {
      causes.push(
        `the amount and the value give an LTV of ${tidy(Number((ltv * 100).toPrecision(3)))}%; it must be ${VALID.ltv[1]}`,
      );
    }
    if (causes.length > 0) return { kind: "unreadable", cause: causes.join("; "), amount };
    return { kind: "loan", amount, ltv, apr, months: Math.round(term), depreciation, notes };
  }
}
