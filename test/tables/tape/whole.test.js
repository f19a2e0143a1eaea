// What only the whole of a tape shows.
import { LOANS, tapeOf } from "../../support/knownLoans";
import { readRows } from "../../support/readRows";

const PLAIN = "Loan ID=id | Loan amount=amount | Vehicle value=value | Rate=apr% | Term=months";
const many = (count, change) =>
  Array.from({ length: count }, (_, index) => ({ ...LOANS[index % LOANS.length], index, ...change?.(index) }));

test("a tape that is sorted by rate is not judged by its head", () => {
  const { asked, loans } = readRows(
    tapeOf(
      PLAIN,
      many(5000, (index) => ({ apr: index < 600 ? 0.009 : 0.079 })),
    ),
  );
  expect(asked).toEqual([]);
  expect([loans[0].origination.apr, loans[4999].origination.apr]).toEqual([0.009, 0.079]);
});

describe("one odd loan far down", () => {
  const ODD = 7777;
  const withOdd = (columns, odd) =>
    tapeOf(
      `${PLAIN} | ${columns}`,
      many(9000, (index) => (index === ODD ? odd : {})),
    );

  test("its balloon is used", () => {
    const { loans } = readRows(withOdd("Balloon=balloonOrBlank", { balloon: 8925 }), ["unit Balloon=blank-is-none"]);
    expect(loans[ODD].origination.balloon).toBe(0.5);
  });

  test("its blank balloon is not taken for none", () => {
    const withBalloons = (balloonOf) =>
      tapeOf(
        `${PLAIN} | Balloon=balloonOrBlank`,
        many(9000, (index) => ({ balloon: index === ODD ? 0 : balloonOf(index) })),
      );
    expect(readRows(withBalloons(() => 3000)).asked).toEqual(["Blanks"]);
    // Among so many different balloons, the sample does not show it.
    expect(readRows(withBalloons((index) => 3000 + index / 4)).loans[ODD].origination).toEqual({
      cause: "balloon is blank",
    });
  });

  test.each([
    ["Residual=balloon", { balloon: 8925 }, "Balloon"],
    ["Slottermijn=balloonOrBlank", { balloon: 8925 }, "Balloon"],
    ["Frequency=frequency", { perYear: 26 }, "Term"],
  ])("%s is asked about", (columns, odd, label) => {
    expect(readRows(withOdd(columns, odd)).asked).toEqual([label]);
  });

  test("a payment that hints at a balloon is noted", () => {
    const { loans } = readRows(withOdd("Payment=payment", { balloon: 8925 }));
    expect(loans.flatMap(({ notes }) => notes)).toEqual([
      "the payment is 28% below what the loan's terms imply, so it may have a balloon",
    ]);
  });

  test("its repeated id is found", () => {
    const { questions } = readRows(withOdd("Dealer=name", { index: 12 }));
    expect(questions.map(({ text }) => text)).toEqual([
      '1 row has the id of another, such as "L-1013". Which should be screened?',
    ]);
  });
});

describe("repeated ids", () => {
  const snapshots = (header, dates) => [
    ["Loan ID", header, "Loan amount", "Vehicle value", "APR", "Term"],
    ...dates.flatMap((date, index) => ["A", "B"].map((id) => [id, date, 20000 + index, 25000, 7.5, 60])),
  ];
  const amounts = ({ loans, asked }) => loans?.map(({ amount }) => amount) ?? asked;

  test("with a reporting date the latest row stands, wherever it is", () => {
    const reading = readRows(snapshots("As of date", ["2025-01-31", "2025-03-31", "2025-02-28"]));
    expect(amounts(reading)).toEqual([20001, 20001]);
    expect(reading.kinds).toEqual(["title", "repeat", "repeat", "loan", "loan", "repeat", "repeat"]);
    expect(reading.said["Repeated ids"]).toBe('each loan\'s latest row by "As of date" is kept, and 4 rows left out');
  });

  test("dates that could be read either way are asked about", () => {
    const rows = snapshots("Report date", ["01/02/2025", "02/01/2025"]);
    expect(amounts(readRows(rows))).toEqual(["Dates"]);
    expect(amounts(readRows(rows, ["dates dmy"]))).toEqual([20000, 20000]);
    expect(amounts(readRows(rows, ["dates mdy"]))).toEqual([20001, 20001]);
  });

  test.each([["2025-01-31"], [null]])("a date of %j does not tell two rows apart", (date) => {
    expect(amounts(readRows(snapshots("Report date", ["2025-01-31", date])))).toEqual(["Repeated ids"]);
  });

  test("without one, each answer on offer does as it says", () => {
    const rows = snapshots("Date", ["2025-01-31", "2025-03-31", "2025-02-28"]);
    const outcomes = readRows(rows).questions[0].choices.map(({ answers }) => amounts(readRows(rows, answers)));
    expect(outcomes).toEqual([
      [20000, 20000, 20001, 20001, 20002, 20002],
      [20001, 20001],
      [20002, 20002],
      [20000, 20000],
    ]);
  });

  test("several reporting dates with no id are asked about", () => {
    const rows = snapshots("Report date", ["2025-01-31", "2025-02-28"]).map((row) => row.slice(1));
    expect(amounts(readRows(rows))).toEqual(["Repeated ids"]);
  });
});
