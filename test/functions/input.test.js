import { transpose } from "../../src/cells/cell";
import { CellError, loadBuiltFunctions } from "../support/builtFunctions";

const call = loadBuiltFunctions();
const RATE = expect.closeTo(0.2462149800279, 11);
const LOAN = [0.85, 0.02, 60];
const error = (basicValue) => ({ type: "Error", basicValue });
const column = (length, value) => Array.from({ length }, () => [value]);

/** The code and message that a call throws. */
function thrown(name, ...args) {
  try {
    return call(name, ...args);
  } catch ({ code, message }) {
    return `${code} ${message}`;
  }
}

describe("ranges", () => {
  test("words broadcast like numbers", () => {
    expect(call("CRITRATE", ...LOAN, [["effective", "apr", null]])).toEqual([
      [RATE, expect.closeTo(0.2221420422652, 11), RATE],
    ]);
    expect(call("UNDERWATER", 0.8, 0.01, 0.02, 84, [["start"], ["END"]], [["check", "payments"]])).toEqual([
      [21],
      [60],
    ]);
    expect(call("ANNUALRATE", 0.01, "apr", [[4, 0, "26"]])).toEqual([[0.04, 0.12, 0.26]]);
  });

  test("in a long range, each result and each error stays in its own cell", () => {
    const costs = Array.from({ length: 9000 }, (_, row) => [row % 1000 === 7 ? `x${row}` : row]);
    const rows = call("COLLATVAL", costs, [[0, "?", 1]], 1);
    const shown = rows.map((row) => row.map((cell) => (cell instanceof CellError ? cell.message.split(";")[0] : cell)));
    expect(shown).toEqual(
      costs.map(([cost]) =>
        typeof cost === "number" ? [cost, 'depreciation is "?"', 0] : Array(3).fill(`cost is "${cost}"`),
      ),
    );
  });

  test("mismatched shapes name both arguments", () => {
    expect(thrown("MAXLTV", [[0.01, 0.02]], 0.02, [[1, 2, 3]])).toContain("#VALUE! rate has 2 columns but term has 3");
  });

  test("too many cells are refused", () => {
    expect(thrown("CRITRATE", column(2001, 0.8), [Array(1000).fill(0.02)], 60)).toContain("#VALUE! too many cells");
    expect(thrown("CRITRATE", column(10_001, 0.8), 0.02, 60, null, [["method", "paper"]])).toContain("10,000");
    expect(call("CRITRATE", column(10_000, 1.2), 0.02, 60, null, [["method", "paper"]])).toHaveLength(10_000);
  });
});

test.each([
  [error("#DIV/0!"), "#DIV/0! "],
  [new CellError("#NUM!"), "#NUM! "],
  [error("#N/A"), "#N/A ltv is the error #N/A"],
  [error("#REF!"), "#VALUE! ltv is the error #REF!"],
  [error("#NAME?"), "#VALUE! ltv is the error #NAME?"],
  [[[null]], "#VALUE! ltv is blank"],
  [null, "#VALUE! ltv is blank"],
  [85, "#VALUE! ltv is 85; enter 85% or 0.85"],
  [1.2, "#N/A no rate is covered: the loan exceeds the collateral from the start"],
  [1, "#N/A no rate is covered: the loan exceeds the collateral even at 0% interest"],
])("an ltv of %j throws %s", (ltv, start) => {
  expect(thrown("CRITRATE", ltv, 0.02, 60).slice(0, start.length)).toBe(start);
});

test("an overflow never reaches a cell", () => {
  expect(thrown("REMPRINCIPAL", 1, 1, 3000, 2000, [["deferral", 2500]])).toBe("#VALUE! the result is too large");
  expect(call("COLLATVAL", 0, -0.99, 3000)).toEqual([[0]]);
});

describe("options", () => {
  test.each([
    [
      [
        ["cap", 1],
        [" CAP", 2],
      ],
      '"CAP" is given twice',
    ],
    [[["haircut", 1]], "haircut is 1"],
    [[["balloon", 30]], "enter 30% or 0.3"],
    [[["deferral", 60]], "deferral is 60 and term is 60"],
    [[["covered from", 1.5]], "covered from is 1.5"],
    [[["check", "monthly"]], 'check is "monthly"'],
    [[["cap", error("#REF!")]], "cap is the error #REF!"],
    [[["balloon"], [0.3]], "two columns"],
    [[["balloon", 0.3, "note"]], "two columns"],
    [
      [
        ["method", "paper"],
        ["check", "payments"],
      ],
      'method "paper"',
    ],
    [
      [
        ["method", "paper"],
        ["haircut", 0.1],
      ],
      'method "paper"',
    ],
  ])("%j is refused", (options, message) => {
    expect(thrown("CRITRATE", ...LOAN, null, options)).toContain(message);
  });

  test("blank and 0 mean the default, with method paper too", () => {
    const options = [
      ["method", "paper"],
      ["haircut", 0],
      ["check", 0],
      ["periods per year", ""],
      [null, 5],
    ];
    expect(
      call("CRITRATE", ...LOAN, "", options, [
        [0, 0],
        [null, ""],
      ]),
    ).toEqual([[RATE]]);
  });

  test("a function ignores options that do not concern it, but not unknown ones", () => {
    expect(
      call("COLLATVAL", 100, 0, 1, [
        ["balloon", 30],
        ["method", "paper"],
      ]),
    ).toEqual([[100]]);
    expect(thrown("COLLATVAL", 100, 0, 1, [["balon", 0]])).toContain('"balon" is not an option');
  });

  test.each([
    [0, [[0]]],
    ["-1", [[-1]]],
    ["declined", [["declined"]]],
    [false, [[false]]],
    ["", expect.stringContaining("#N/A")],
  ])("if none of %j gives %j", (value, result) => {
    expect(thrown("MAXTERM", 1.2, 0.01, 0.02, [["if none", value]])).toEqual(result);
  });

  test("if none does not hide bad input", () => {
    expect(thrown("MAXTERM", 120, 0.01, 0.02, [["if none", -1]])).toContain("#VALUE! ltv");
  });
});

describe("a curve", () => {
  const valueAt = (period, curve) => thrown("COLLATVAL", 100, 0, period, null, curve);

  test.each([
    [
      [
        [12, 0.8],
        [24, 0.4],
      ],
    ],
    [
      [
        ["Month", "Kept"],
        [12, "80%"],
        [null, null],
        ["24", 0.4],
        [0, 0],
      ],
    ],
    [
      [
        [0, 1],
        [12, 0.8],
        [24, 0.4],
      ],
    ],
  ])("%j reads the same down and across, and its last rate goes on", (curve) => {
    for (const laidOut of [curve, transpose(curve)]) {
      expect(valueAt([[6, 18, 36]], laidOut)).toEqual([
        [100 * 0.8 ** 0.5, 80 * 0.5 ** 0.5, 20].map((value) => expect.closeTo(value, 10)),
      ]);
    }
  });

  test("two points down stay down, even if the value first rises", () => {
    expect(
      valueAt(1, [
        [0.5, 1.01],
        [1, 0.65],
      ]),
    ).toEqual([[expect.closeTo(65, 10)]]);
  });

  test("two points across, from period 0, are not taken for a value that grows", () => {
    expect(
      valueAt(2, [
        [0, 2],
        [1, 0.8],
      ]),
    ).toEqual([[expect.closeTo(80, 10)]]);
  });

  test.each([
    [
      [
        [24, 0.6],
        [12, 0.8],
        [36, 0.5],
      ],
      "must rise",
    ],
    [
      [
        [12, 80],
        [24, 60],
        [36, 50],
      ],
      "enter 80% or 0.8",
    ],
    [
      [
        [12, 0.8],
        [24, null],
        [36, 0.5],
      ],
      "a curve value is blank",
    ],
    [
      [
        [12, 0.8],
        ["later", "less"],
        [36, 0.5],
      ],
      'a curve period is "later"',
    ],
    [[[12, error("#N/A")]], "#N/A a cell of curve"],
    [[["Month", "Kept"]], "no points"],
    [[[0.8]], "two columns or two rows"],
    [Array.from({ length: 1001 }, (_, index) => [index + 1, 0.9]), "1,000"],
  ])("case %# is refused", (curve, message) => {
    expect(valueAt(1, curve)).toContain(message);
  });
});

test("conversions check a rate against its kind", () => {
  expect(call("ANNUALRATE", -0.01, "depreciation")).toEqual([[expect.closeTo(1 - 1.01 ** 12, 14)]]);
  expect(thrown("ANNUALRATE", -0.01)).toContain("#VALUE! rate is -0.01");
  expect(thrown("PERIODRATE", 20, "depreciation")).toContain("enter 20% or 0.2");
  expect(thrown("PERIODRATE", 0.1, "yearly")).toContain('kind is "yearly"');
  expect(call("PERIODRATE", 1, "depreciation")).toEqual([[1]]);
});
