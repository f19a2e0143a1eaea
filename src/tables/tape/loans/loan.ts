// A row's figures as a loan: as it was written, and as it stands today.
import { contentOf, ErrorCell } from "../../../cells/cell";
import { tidy } from "../../../core/ranges";
import { numberFormatOf } from "../../cell/number";
import { applies, asText } from "../../cell/text";
import { type Field, fieldOf } from "../../fields/fields";
import { says } from "../../names/name";
import type { FieldSource } from "../../stages/readCell";
import type { Plan } from "../plan";
import type { Fault, Id, Loan, Origination, Today } from "../types";
import { ratioOf } from "./crossChecks";
import type { Figure } from "./figure";
import { causesOf, figureReaderOf, type RowFigures } from "./figures";

type Row = readonly unknown[];

/** A payment this far below the formula's may hide a balloon. */
const LOW_PAYMENT = 0.9;

const ORIGINATION: Figure[] = [
  "amount",
  "value",
  "ltv",
  "apr",
  "term",
  "frequency",
  "balloon-share",
  "deferral",
  "depreciation",
];

function faultIn(found: RowFigures, figures: readonly Figure[]): Fault | undefined {
  const causes = causesOf(found, figures);
  return causes && { causes };
}

const ifRead = (value: number) => (Number.isNaN(value) ? undefined : value);

function idOf(cell: unknown): Id {
  if (typeof cell === "string") return cell;
  const content = contentOf(cell);
  return content instanceof ErrorCell ? content.text : content;
}

export class LoanReader {
  private readonly readFigures;
  private readonly paymentRatio;
  private readonly hasBalloon: boolean;
  private readonly listed: readonly Field[];
  /** What the view of today rests on. */
  private readonly todayFigures: readonly Figure[];

  constructor(
    private readonly plan: Plan,
    private readonly group: number | undefined,
  ) {
    const { known } = plan;
    this.readFigures = figureReaderOf(plan);
    this.paymentRatio = ratioOf("payment", plan);
    this.listed = plan.inputs.filter((field) => fieldOf(field).isListed);
    this.hasBalloon = known.has("balloon-share") || known.has("balloon-money");
    this.todayFigures = [
      ...(known.has("balance") ? (["balance"] as const) : [...ORIGINATION, "age" as const]),
      ...(known.has("current-value") ? (["current-value"] as const) : (["value", "age"] as const)),
      ...(["remaining", "frequency", "balloon-money", "depreciation"] as const),
      known.has("current-apr") ? "current-apr" : "apr",
    ];
  }

  read(row: Row): Loan {
    const { plan, group } = this;
    const { sources } = plan;
    const found = this.readFigures(row);
    const { figures, notes } = found;
    this.addNotes(row, found);
    const idCell = sources.id ? row[sources.id.column.index] : null;
    const depreciation = ifRead(figures.depreciation);
    return {
      kind: "loan",
      id: idOf(idCell),
      idFormat: numberFormatOf(idCell),
      group: group === undefined ? undefined : asText(row[group]),
      origination: plan.origination ? (faultIn(found, ORIGINATION) ?? this.originationOf(found)) : undefined,
      today: plan.today ? this.todayOf(found) : undefined,
      amount: ifRead(figures.amount),
      balance: ifRead(figures.balance),
      paymentsPerYear: sources.frequency || plan.isPerYearImplied ? ifRead(figures.frequency) : undefined,
      depreciation:
        depreciation === undefined
          ? undefined
          : { value: depreciation, unit: sources.depreciation?.unit.period === "yearly" ? "year" : "month" },
      defaultRate: sources["default-rate"] && (faultIn(found, ["default-rate"]) ?? figures["default-rate"]),
      saleDiscount: sources["sale-discount"] && (faultIn(found, ["sale-discount"]) ?? figures["sale-discount"]),
      listed: this.listed.length > 0 ? this.listedOf(found) : undefined,
      notes,
    };
  }

  private listedOf(found: RowFigures): Loan["listed"] {
    found.notes.push(...(causesOf(found, this.listed) ?? []));
    const listed: Loan["listed"] = {};
    for (const field of this.listed) listed[field] = ifRead(found.figures[field]);
    return listed;
  }

  private addNotes(row: Row, found: RowFigures): void {
    const { figures, notes, causes } = found;
    const { "interest-only": interestOnly, deferral } = this.plan.sources;
    if (interestOnly) this.noteInterestOnly(row, found, interestOnly);
    if (figures.deferral > 0 && deferral && says(deferral.column.name, "interestOnly")) {
      notes.push({ code: "interest-only-deferred", months: figures.deferral });
    }
    const ageless = causes["asset-age-then"] ?? (figures.age >= 0 ? causes["asset-age-now"] : undefined);
    if (ageless) notes.push({ code: "asset-age-unused" }, ...ageless);
    const ratio = this.paymentRatio?.(row, figures) ?? NaN;
    if (ratio < LOW_PAYMENT) notes.push({ code: "low-payment", ratio });
  }

  /** Interest only to the end is a balloon of the whole amount. The model cannot express a shorter time. */
  private noteInterestOnly(row: Row, { figures, notes }: RowFigures, source: FieldSource): void {
    const { column, cell = row[column.index] } = source;
    const months = column.holds("time") ? figures["interest-only"] : NaN;
    if (months >= figures.term) {
      figures["balloon-share"] = 1;
      figures["balloon-money"] = figures.amount;
      notes.push({ code: "interest-only-throughout" });
    } else if (applies(cell)) {
      notes.push({ code: "interest-only-ignored", months, column: column.shown, cell: contentOf(cell) });
    }
  }

  private originationOf({ figures }: RowFigures): Origination {
    const balloon = Math.min(1, figures["balloon-share"]);
    return {
      amount: ifRead(figures.amount),
      value: ifRead(figures.value),
      ltv: figures.ltv,
      apr: figures.apr,
      months: tidy(figures.term),
      balloon: this.hasBalloon || balloon > 0 ? balloon : undefined,
      deferralMonths: ifRead(figures.deferral),
      assetAgeMonths: ifRead(figures["asset-age-then"]),
    };
  }

  private todayOf(found: RowFigures): Today | Fault | "paid off" {
    const { age, remaining, balance, "balloon-money": balloon } = found.figures;
    const { figures } = found;
    if (balance === 0) {
      found.notes.push({ code: "paid-off" });
      return "paid off";
    }
    const fault = faultIn(found, this.todayFigures);
    if (fault) return fault;
    if (age < 0) return { causes: [{ code: "negative-age", months: age }] };
    if (remaining <= 0 && balance > 0) return { causes: [{ code: "matured" }] };
    if (remaining <= 0) {
      found.notes.push({ code: "term-run-out" });
      return "paid off";
    }
    return {
      age: ifRead(age),
      remainingMonths: remaining,
      balance: ifRead(balance),
      value: ifRead(figures["current-value"]),
      originalValue: ifRead(figures.value),
      apr: ifRead(figures["current-apr"]) ?? figures.apr,
      balloonAmount: this.hasBalloon || balloon > 0 ? balloon : undefined,
      assetAgeMonths: ifRead(figures["asset-age-now"]),
    };
  }
}
