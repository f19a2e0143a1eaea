import type { FWorksheet } from "@univerjs/preset-sheets-core";

const EXAMPLES = [
  ["Highest rate: 85% LTV, 2% a month, 60 months", "=CRITRATE(0.85,0.02,60)", "0.00%"],
  ["The same as an APR", '=CRITRATE(0.85,0.02,60,"apr")', "0.00%"],
  ["Highest LTV at 7% APR over 72 months", "=MAXLTV(0.07/12,0.02,72)", "0.00%"],
  ["Longest term at 90% LTV and 7% APR", "=MAXTERM(0.9,0.07/12,0.02)", "0"],
  ["Balance of a 20,000 loan after 21 payments", "=REMPRINCIPAL(20000,0.01,84,21)", "#,##0.00"],
  ["Value of its asset then", "=COLLATVAL(25000,0.02,21)", "#,##0.00"],
  ["Months that it spends under water", "=UNDERWATER(0.8,0.01,0.02,84)", "0.0"],
];

export function writeExamples(sheet: FWorksheet): void {
  sheet.setColumnWidth(0, 330).setColumnWidth(1, 100).setColumnWidth(2, 300);
  sheet
    .getRange(0, 0, 1, 3)
    .setValues([["Examples: edit one, or type your own", "Result", "Formula"]])
    .setFontWeight("bold");
  EXAMPLES.forEach(([label, formula, pattern], index) => {
    const cells = [
      { v: label },
      { f: formula, s: { n: { pattern } } },
      { v: formula.slice(1), s: { cl: { rgb: "#595959" } } },
    ];
    sheet.getRange(index + 1, 0, 1, 3).setValues([cells]);
  });
}
