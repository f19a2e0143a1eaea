// Whatever the mix of troubles, a book comes out with its true totals, and only a real doubt is asked about.
import fc from "fast-check";
import { RISK, sum } from "../../support/knownBooks";
import { knownTape, mixes } from "../../support/knownTapes";
import { readRows } from "../../support/readRows";
import { screenRows } from "../../support/screenRows";

/** Answers as the lender would, from the choices offered. Each doubt may be asked about once, and nothing else. */
function answersTo({ rows, doubts, isTrue }) {
  const [answers, unasked] = [[], new Set(doubts)];
  // With no doubt there is nothing to answer, and screening throws on any question.
  if (doubts.length === 0) return { answers, unasked: [] };
  for (let { questions } = readRows(rows); questions.length > 0; { questions } = readRows(rows, answers))
    for (const question of questions) {
      if (!unasked.delete(question.topic)) throw new Error(`A needless question: ${question.text}`);
      for (const { choices } of question.parts ?? [question]) {
        const truthful = choices.find((choice) => choice.answers.every(isTrue));
        if (!truthful) throw new Error(`No choice is true: ${question.text}`);
        answers.push(...truthful.answers);
      }
    }
  return { answers, unasked: [...unasked] };
}

test("a book has its true totals, each loan once and every row accounted for", () => {
  fc.assert(
    fc.property(mixes, (mix) => {
      const tape = knownTape(mix);
      const { answers, unasked } = answersTo(tape);
      const { book, loans } = screenRows(tape.rows, { answers, assumptions: { risk: RISK } });

      // A second table may be read unasked. The other doubts cannot be settled from the tape.
      expect(unasked.filter((topic) => topic !== "tables")).toEqual([]);
      expect(loans.map(({ id }) => String(id)).sort()).toEqual(tape.ids.toSorted());
      const count = (kind) => book.standings.find(({ standing }) => standing === kind)?.loans ?? 0;
      // The released total `paidOff` takes in loans that are merely closed. The standings tell them apart.
      const found = { ...book.all, paidOff: count("paid off"), closedOtherwise: count("closed") };
      const wrong = Object.entries(tape.totals).filter(([name, truth]) => !(Math.abs(found[name] - truth) < 0.01));
      expect(wrong.map(([name, truth]) => `${name} is ${found[name]}, not ${truth}`)).toEqual([]);

      const { inFile, loans: loanRows, leftOut } = book.rows;
      expect([inFile, loanRows, loanRows + sum(leftOut, ({ count }) => count)]).toEqual([
        tape.rows.length,
        tape.ids.length,
        tape.rows.length,
      ]);
    }),
    // A whole book is dearer than the cases of other properties.
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
  );
});
