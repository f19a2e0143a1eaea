import { answerOf } from "../../src/tables/tape/answers";
import { readTape } from "../../src/tables/tape/reading";
import { TapeSurvey } from "../../src/tables/tape/survey";

/** Reads rows as the pane and the command do. An answer may be spelled as a flag is, such as "all apr=7.2%". */
export function readRows(rows, given = [], context = {}) {
  const answers = given.map((each) => (typeof each === "string" ? answerOf(...each.split(/ (.*)/, 2)) : each));
  const survey = new TapeSurvey(answers);
  for (const row of rows) survey.add(row);
  const reading = readTape(survey.finish(), answers, { periodsPerYear: 12, ...context });
  const reader = reading.reader?.();
  const read = reader && rows.map((row) => reader.read(row));
  return {
    ...reading,
    asked: reading.questions.map(({ label }) => label),
    said: Object.fromEntries(reading.lines.map(({ label, text }) => [label, text])),
    kinds: read?.map(({ kind }) => kind),
    loans: read?.filter(({ kind }) => kind === "loan"),
  };
}
