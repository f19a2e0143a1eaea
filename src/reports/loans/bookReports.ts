import type { ScreenedLoan } from "../../analysis/book/loan";
import type { Book } from "../../analysis/book/screening";
import type { Report } from "../report";
import { loanList } from "./loanList";
import { type TapeOrigin, summaryReport } from "./summary";

/** The two sheets of a screen, which go in together or not at all. */
export function bookReports(book: Book, loans: readonly ScreenedLoan[], origin: TapeOrigin): [Report, Report] {
  return [summaryReport(book, origin), loanList(book, loans)];
}
