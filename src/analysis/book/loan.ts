// One loan of a tape, with every view of it that can be had.
import { type Fault, type Id, isFault, type Loan } from "../../tables/tape/types";
import { type AsOfToday, judgeAsOfToday, positionsToday } from "./asOfToday";
import { type AsWritten, judgeAsWritten, positionsAtStart } from "./asWritten";
import type { Both, Cases, Position } from "./cases";
import { type Loss, lossOf } from "./loss";
import type { Screen } from "./screen";

/** Every loan of a tape with current figures has one of these. */
export const STATUSES = [
  "under water",
  "above water",
  "paid off",
  "matured with a balance",
  "negative age",
  "blank or unreadable figure",
] as const;
export type Status = (typeof STATUSES)[number];

/** What a screen can say of its loans. */
export interface Views {
  readonly origination: boolean;
  readonly today: boolean;
  readonly loss: boolean;
  /** Otherwise the tape has only LTVs. Each asset is then taken to cost 1, and no such sum may be shown as money. */
  readonly money: boolean;
  readonly group: boolean;
}

/** A view that cannot be had is undefined, and the note says why. */
export interface ScreenedLoan {
  /** As Excel numbers it, from 1. */
  readonly sourceRow: number;
  readonly id: Id;
  readonly idFormat?: string;
  readonly group?: string;
  readonly amount?: number;
  readonly balance?: number;
  readonly apr?: number;
  readonly written?: AsWritten;
  readonly status?: Status;
  readonly today?: AsOfToday;
  readonly loss?: Loss;
  readonly note: string;
}

export interface Judged {
  readonly loan: ScreenedLoan;
  /** From today if the tape has that view, or else from origination. */
  readonly ahead?: Both<Position>;
}

const STATUS_OF_FAULT = { matured: "matured with a balance", "negative age": "negative age" } as const;

function statusOf(given: Loan["today"], today: AsOfToday | undefined): Status | undefined {
  if (today) return today.shortfall > 0 ? "under water" : "above water";
  if (given === undefined || given === "paid off") return given;
  return isFault(given) && given.kind ? STATUS_OF_FAULT[given.kind] : "blank or unreadable figure";
}

export function judge(read: Loan, sourceRow: number, cases: Cases, screen: Screen, views: Views): Judged {
  const notes = [...read.notes, ...cases.notes];
  /** The view, or undefined with its cause in the note. Two views may fail for one cause. */
  function sound<View extends object>(view: View | Fault | undefined): View | undefined {
    if (view === undefined || !isFault(view)) return view;
    if (!notes.includes(view.cause)) notes.push(view.cause);
    return undefined;
  }

  const depreciation = cases.depreciation(read.depreciation);
  const origination = sound(read.origination);
  const atStart = origination && sound(positionsAtStart(origination, depreciation, cases, notes));
  const written = atStart && sound(judgeAsWritten(origination.months, atStart, notes));

  const current = read.today === "paid off" ? undefined : sound(read.today);
  const start = { position: atStart?.base, amount: read.amount };
  const fromToday = current && sound(positionsToday(current, start, depreciation, cases, notes));
  const today = fromToday && sound(judgeAsOfToday(current, fromToday, notes));
  if (read.today === "paid off" && !notes.some((note) => note.includes("paid off"))) notes.push("paid off");

  const ahead = views.today ? today && fromToday : written && atStart;
  const loss = ahead && views.loss ? sound(lossOf(read, ahead, screen)) : undefined;
  const loan: ScreenedLoan = {
    sourceRow,
    id: read.id,
    idFormat: read.idFormat,
    group: read.group,
    amount: origination?.amount ?? read.amount,
    balance: read.today === "paid off" ? 0 : (today?.balance ?? read.balance),
    apr: origination?.apr ?? current?.apr,
    written,
    status: statusOf(read.today, today),
    today,
    loss,
    note: notes.join("; "),
  };
  return { loan, ahead };
}
