// The ways in which a figure follows from others, in the order in which they are tried.
import { levelPayment } from "../../../core/balance";
import { tidy } from "../../../core/ranges";
import { fromDateNumber, monthsBetween } from "../../cell/dates";
import type { Field } from "../../fields/fields";
import { says } from "../../names/name";
import type { FieldSource, Sources } from "../../stages/readCell";
import type { Unit } from "../../units";
import type { Derivation, Figure, Figures } from "./figure";
import { aprFrom, leftAfter, rateFrom, REPAYMENT, toApr, wholePayments } from "./rates";

const months = (from: number, to: number) => monthsBetween(fromDateNumber(from), fromDateNumber(to));

/** The monthly anniversaries of `start` that have come by `now`. From 31 January, 28 February is one. */
function anniversaries(start: number, now: number): number {
  const [from, to] = [fromDateNumber(start), fromDateNumber(now)];
  const due = Math.min(from.day ?? 0, new Date(Date.UTC(to.year, to.month, 0)).getUTCDate());
  return (to.year - from.year) * 12 + to.month - from.month - ((to.day ?? due) < due ? 1 : 0);
}

function fromDownPayment(
  gives: "amount" | "value",
  other: Field,
  text: string,
  works: Record<NonNullable<Unit["part"]>, (other: number, down: number) => number>,
): Derivation[] {
  return Object.entries(works).map(([part, work]) => ({
    gives,
    from: [other, "down-payment"],
    when: (sources, known) => !known.has(gives) && sources["down-payment"]?.unit.part === part,
    text,
    work: (loan) => tidy(work(loan[other], loan["down-payment"])),
  }));
}

const LESS_DOWN = {
  money: (price: number, down: number) => price - down,
  "of-value": (price: number, down: number) => price * (1 - down),
  "of-amount": (price: number, down: number) => price / (1 + down),
};

const isFinalPayment = (balloon: FieldSource | undefined) =>
  balloon !== undefined && says(balloon.column.name, "final", "last") && !says(balloon.column.name, "balloon");

function balloonShare(part: Unit["part"], from: Figure[], work: Derivation["work"]): Derivation {
  return { gives: "balloon-share", from, when: ({ balloon }) => balloon?.unit.part === part, work };
}

/** A model year starts in January. An asset of this year or the next is new, unless the tape says that it is used. */
function ageOfModel(loan: Figures, date: number, monthsBefore = 0): number {
  const age = months(loan["model-year"] * 1e4 + 100, date) - monthsBefore;
  return loan["new-or-used"] === 1 || (age < 12 && loan["new-or-used"] !== 0) ? 0 : Math.max(0, age);
}

const assetAgeIs = (when: Unit["when"]) => (sources: Sources) => sources["asset-age"]?.unit.when === when;

export const DERIVATIONS: readonly Derivation[] = [
  {
    gives: "term",
    from: ["age", "remaining"],
    text: "the age and the remaining term",
    work: (loan) => loan.age + loan.remaining,
    when: (sources) => !sources.term && !(sources["start-date"] && sources["end-date"]),
  },
  {
    gives: "term",
    from: ["start-date", "end-date"],
    text: "the origination and maturity dates",
    work: (loan) =>
      (Math.round((months(loan["start-date"], loan["end-date"]) * loan.frequency) / 12) * 12) / loan.frequency,
  },

  {
    gives: "amount",
    from: ["value", "ltv"],
    text: "the value and the LTV",
    work: (loan) => loan.value * loan.ltv,
    when: (sources) => !sources.amount && !sources["down-payment"],
  },
  ...fromDownPayment("amount", "price", "the price and the down payment", LESS_DOWN),
  ...fromDownPayment("amount", "value", "the value and the down payment", LESS_DOWN),
  { gives: "value", from: ["amount", "ltv"], text: "the amount and the LTV", work: (loan) => loan.amount / loan.ltv },
  ...fromDownPayment("value", "amount", "the amount and the down payment", {
    money: (amount, down) => amount + down,
    "of-value": (amount, down) => amount / (1 - down),
    "of-amount": (amount, down) => amount * (1 + down),
  }),
  {
    gives: "ltv",
    from: ["amount", "value"],
    // An LTV column is often rounded, so the amount and the value come first.
    when: (sources, known) =>
      !known.has("ltv") || Boolean(sources.value && (sources.amount ?? sources["down-payment"])),
    text: "the amount and the value",
    work: (loan) => loan.amount / loan.value,
  },

  balloonShare("money", ["balloon", "amount"], (loan) => loan.balloon / loan.amount),
  balloonShare("of-amount", ["balloon"], (loan) => loan.balloon),
  balloonShare("of-value", ["balloon", "ltv"], (loan) => loan.balloon / loan.ltv),
  ...toApr("apr"),
  ...toApr("current-apr"),
  {
    gives: "apr",
    from: ["payment", "amount", "term"],
    also: REPAYMENT,
    text: "the payment, the amount and the term",
    work: (loan) => aprFrom(loan, loan.payment / loan.amount),
  },
  {
    gives: "balloon-share",
    from: ["balloon-share", "apr", "term"],
    when: ({ balloon }, known) => known.has("apr") && known.has("term") && isFinalPayment(balloon),
    // A loan with no balloon still has a final payment.
    work: (loan) => {
      const level = levelPayment(loan.apr / loan.frequency, wholePayments(loan, loan.term), 0);
      return Math.abs(loan["balloon-share"] / level - 1) < 0.1 ? 0 : loan["balloon-share"];
    },
  },
  {
    gives: "balloon-share",
    from: ["amortisation", "apr", "term"],
    also: ["balloon-share"],
    when: (sources) => Boolean(sources.amortisation),
    text: "the amortisation term",
    work: (loan) =>
      loan["balloon-share"] > 0 || loan.amortisation <= loan.term
        ? loan["balloon-share"]
        : leftAfter(wholePayments(loan, loan.term), loan.apr / loan.frequency, wholePayments(loan, loan.amortisation)),
  },
  {
    gives: "balloon-money",
    from: ["balloon"],
    when: ({ balloon, amortisation }, known) =>
      balloon?.unit.part === "money" && !(known.has("amount") && (amortisation ?? isFinalPayment(balloon))),
    work: (loan) => loan.balloon,
  },
  { gives: "balloon-money", from: ["balloon-share", "amount"], work: (loan) => loan["balloon-share"] * loan.amount },

  {
    gives: "age",
    from: ["term", "remaining"],
    text: "the term and the remaining term",
    work: (loan) => loan.term - loan.remaining,
  },
  {
    gives: "age",
    from: ["start-date", "report-date"],
    text: "the origination date and the as-of date",
    work: (loan) => anniversaries(loan["start-date"], loan["report-date"]),
  },
  { gives: "remaining", from: ["term", "age"], text: "the term and the age", work: (loan) => loan.term - loan.age },
  {
    gives: "remaining",
    from: ["report-date", "end-date"],
    text: "the as-of date and the maturity date",
    work: (loan) => 0 - anniversaries(loan["end-date"], loan["report-date"]),
  },
  {
    gives: "apr",
    from: ["payment", "balance", "remaining"],
    also: ["balloon-money"],
    when: (sources, known) => !known.has("apr") && !sources.apr && !sources.amount,
    text: "the payment, the balance and the remaining term",
    work: (loan) =>
      rateFrom(loan.payment / loan.balance, wholePayments(loan, loan.remaining), loan["balloon-money"] / loan.balance) *
      loan.frequency,
  },
  {
    gives: "current-value",
    from: ["balance", "current-ltv"],
    text: "the balance and the current LTV",
    work: (loan) => loan.balance / loan["current-ltv"],
  },

  {
    gives: "asset-age-then",
    from: ["asset-age"],
    when: assetAgeIs("at-origination"),
    work: (loan) => loan["asset-age"],
  },
  { gives: "asset-age-now", from: ["asset-age"], when: assetAgeIs("today"), work: (loan) => loan["asset-age"] },
  {
    gives: "asset-age-then",
    from: ["asset-age-now", "age"],
    work: (loan) => Math.max(0, loan["asset-age-now"] - loan.age),
  },
  {
    gives: "asset-age-then",
    from: ["model-year", "start-date"],
    also: ["new-or-used"],
    work: (loan) => ageOfModel(loan, loan["start-date"]),
  },
  {
    gives: "asset-age-then",
    from: ["model-year", "report-date", "age"],
    also: ["new-or-used"],
    work: (loan) => ageOfModel(loan, loan["report-date"], loan.age),
  },
  { gives: "asset-age-now", from: ["asset-age-then", "age"], work: (loan) => loan["asset-age-then"] + loan.age },
  {
    gives: "asset-age-now",
    from: ["model-year", "report-date"],
    work: (loan) => Math.max(0, months(loan["model-year"] * 1e4 + 100, loan["report-date"])),
  },
];
