import type { ScreenedLoan } from "../../analysis/book/loan";
import type { Book } from "../../analysis/book/screening";
import type { Report } from "../report";
import { loanList } from "./loanList";
import { type TapeOrigin, summaryReport } from "./summary";

/** The two sheets of a screen, which go in together or not at all. An `omission` says which loans the list lacks. */
export function bookReports(
  book: Book,
  loans: readonly ScreenedLoan[],
  origin: TapeOrigin,
  omission?: string,
): [Report, Report] {
  return [summaryReport(book, origin, omission), loanList(book, loans, omission)];
}
