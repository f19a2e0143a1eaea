import fc from "fast-check";
import { dateIn, dateOrderOf, dateText } from "../../src/tables/cell/dates";
import { decimalMarkOf, numberIn } from "../../src/tables/cell/number";

test.each([
  ["Rs. 7,14,000", 714000],
  ["₹8,56,000/-", 856000],
  ["R$ 50.400,00", 50400],
  ["R 21 400", 21400],
  ["263 000 kr", 263000],
  ["Rp 199.000.000", 199e6],
  ["S/ 21,400.50", 21400.5],
  ["CHF 21'400.-", 21400],
  ["21 400,50 zł", 21400.5],
  ["107,000元", 107000],
  ["MXN $21,400", 21400],
  ["($1,250.00)", -1250],
  ["-€1.250,00", -1250],
  ["1250.00-", -1250],
  ["25k", undefined],
  ["2.5 lakh", undefined],
  ["10万", undefined],
  ["21 TEUR", undefined],
  ["ND5", undefined],
  ["12%", undefined],
])("the money %j is %j", (text, value) => expect(numberIn(text, "money")?.value).toBe(value));

test.each([
  [["21.400", "7,2"], ","],
  [["1,234.5", "21,400"], "."],
  [["21.400", "1.234.567", "60", 7.2], undefined],
])("the decimal mark of %j is %j", (cells, mark) => expect(decimalMarkOf(cells)).toBe(mark));

test.each([
  ["2025-03-04T10:00:00Z", "2025-03-04"],
  ["04.03.2025", "2025-03-04"],
  ["3/14/25", "2025-03-14"],
  ["14/03/2025 00:00", "2025-03-14"],
  ["04-Mar-25", "2025-03-04"],
  ["March 4th, 2025", "2025-03-04"],
  ["4 de marzo de 2025", "2025-03-04"],
  ["4 août 2025", "2025-08-04"],
  ["04MAR2025", "2025-03-04"],
  ["03/2025", "2025-03"],
  ["Mar-25", "2025-03"],
  [20250304, "2025-03-04"],
  [45720, "2025-03-04"],
  ["03/04/2025", undefined],
  ["2025-02-30", undefined],
  ["Mazda 3", undefined],
  ["Marina 25", undefined],
  [2025, undefined],
])("the date %j is %j", (cell, text) => {
  const date = dateIn(cell);
  expect(date && dateText(date)).toBe(text);
});

test.each([
  [["03/04/2025", "13/04/2025"], "dmy"],
  [["03/04/2025", "04/13/2025"], "mdy"],
  [["03/04/2025"], "either"],
  [["03/04/2025", "13/04/2025", "04/13/2025"], "either"],
  [["2025-03-04", "04/04/2025"], undefined],
])("the order of %j is %j", (cells, order) => expect(dateOrderOf(cells)).toBe(order));

test("plain digits are read as JavaScript reads them, to the last bit", () => {
  const digits = (least) => fc.stringMatching(new RegExp(`^[0-9]{${least},12}$`));
  fc.assert(
    fc.property(digits(1), digits(0), (units, decimals) => {
      const text = decimals ? `${units}.${decimals}` : units;
      expect(numberIn(text, "share").value).toBe(Number(text));
    }),
  );
});
