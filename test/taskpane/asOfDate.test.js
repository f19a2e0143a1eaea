import { asOfProblem } from "../../src/taskpane/loans/asOfDate";

test.each(["2025-12-31", "31/12/2025", "31 Dec 2025", "20251231"])("%s is taken, and no start of it is", (date) => {
  const starts = [...date].map((_, index) => date.slice(0, index + 1));
  expect(starts.filter((text) => asOfProblem(text) === undefined)).toEqual([date]);
});
