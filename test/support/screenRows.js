import { PAPER_ASSUMPTIONS } from "../../src/analysis/assumptions";
import { DEFAULT_STRESS } from "../../src/analysis/book/screen";
import { Screening } from "../../src/analysis/book/screening";
import { readTape } from "../../src/tables/tape/reading";
import { TapeSurvey } from "../../src/tables/tape/survey";

/** Screens rows of cells as the pane does. It throws if a question is open. */
export function screenRows(rows, { answers = [], assumptions: given, stress, ...rest } = {}) {
  const assumptions = { ...PAPER_ASSUMPTIONS, ...given };
  const survey = new TapeSurvey(answers);
  for (const row of rows) survey.add(row);
  const reading = readTape(survey.finish(), answers, assumptions);
  if (!reading.reader) throw new Error(reading.questions.map(({ label, text }) => `${label}: ${text}`).join("\n"));

  const reader = reading.reader();
  const depreciation = { value: 0.02, unit: "month" };
  const screening = new Screening(reading, {
    assumptions,
    depreciation,
    stress: { ...DEFAULT_STRESS, ...stress },
    ...rest,
  });
  const loans = rows.map((row, index) => screening.add(reader.read(row), index + 1)).filter(Boolean);
  return { loans, book: screening.book() };
}
