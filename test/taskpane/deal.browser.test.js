import { IPMT, PMT, PPMT } from "@formulajs/formulajs";
import { balanceAt, isCovered, valueAt } from "../support/definition";
import { besideLabel, withSandbox } from "../support/withSandbox";

const open = withSandbox();
const near = (value) => expect.closeTo(value, 5);

async function readSchedule(sandbox) {
  const cells = await sandbox.read("A1:M200");
  const header = cells.findIndex((row) => row[4] === "Period");
  const rows = cells
    .slice(header + 1)
    .map((row) => row.slice(4))
    .filter(([period]) => period !== null);
  const [{ series }] = await sandbox.charts();
  return { rows, series, at: (label) => besideLabel(cells, label) };
}

function expectChart(series, loan, monthsPerPeriod = 1) {
  const periods = Array.from({ length: 121 }, (_, step) => (loan.term * step) / 120);
  const x = periods.map((n) => near(n * monthsPerPeriod));
  expect(series).toMatchObject([
    { name: "Collateral value", x, y: periods.map((n) => near(loan.cost * valueAt(n, loan))) },
    { name: "Balance", x, y: periods.map((n) => near(loan.amount * balanceAt(n, loan))) },
  ]);
}

test("the Deal tab opens on the paper's example, and its schedule follows every edit", async () => {
  const sandbox = await open();
  await sandbox.tab("Deal");
  const text = () => sandbox.pane.getByRole("tabpanel").innerText();
  expect(await text()).toContain("under water at payments 21 to 60");
  expect(await sandbox.pane.locator('[aria-label="line"] path').count()).toBe(3);
  await sandbox.press("Insert schedule");

  const example = { cost: 25000, amount: 20000, ltv: 0.8, rate: 0.01, term: 84, depreciation: 0.02 };
  let schedule = await readSchedule(sandbox);
  expect(schedule.rows.filter((row) => row[8] === "under water").map(([period]) => period)).toEqual(
    Array.from({ length: 40 }, (_, i) => 21 + i),
  );
  expect(schedule.rows.slice(1).map((row) => row.slice(0, 8))).toEqual(
    Array.from({ length: 84 }, (_, index) => {
      const n = index + 1;
      const [balance, value] = [20000 * balanceAt(n, example), 25000 * 0.98 ** n];
      return [
        n,
        PMT(0.01, 84, -20000),
        IPMT(0.01, n, 84, -20000),
        PPMT(0.01, n, 84, -20000),
        balance,
        value,
        value - balance,
        balance / value,
      ].map(near);
    }),
  );
  expectChart(schedule.series, example);

  // The sheet and the pane state the same limits, and each is on the safe side.
  const [rate, term, down] = ["Highest rate", "Longest term", "Extra down payment"].map(
    (label) => schedule.at(label).value,
  );
  for (const shown of [`${(rate * 100).toFixed(2)}% APR`, `${term} months`, down.toLocaleString("en-US")])
    expect(await text()).toContain(shown);
  const fixes = (past) => [
    { rate: (rate + past * 0.0001) / 12 },
    { term: term + past },
    { ltv: (20000 - down + past) / 25000 },
  ];
  expect(fixes(0).map((fix) => isCovered({ ...example, ...fix }))).toEqual([true, true, true]);
  expect(fixes(1).map((fix) => isCovered({ ...example, ...fix }))).toEqual([false, false, false]);
  expect(schedule.at("Verdict").value).toBe("not covered");

  await sandbox.edit(schedule.at("Term").address, 36);
  schedule = await readSchedule(sandbox);
  expect([schedule.rows.length, schedule.at("Verdict").value]).toEqual([37, "covered"]);

  const edits = {
    Term: 360,
    "Cost of the asset": 50000,
    "Loan amount": 45000,
    "Interest rate": 0.08,
    Depreciation: 0.003,
    "periods per year": 4,
    balloon: 0.25,
    deferral: 2,
    haircut: 0.1,
  };
  for (const [label, value] of Object.entries(edits)) await sandbox.edit(schedule.at(label).address, value);
  const loan = {
    cost: 50000,
    amount: 45000,
    rate: 0.02,
    term: 120,
    depreciation: 1 - 0.997 ** 3,
    balloon: 0.25,
    deferral: 2,
    haircut: 0.1,
  };
  schedule = await readSchedule(sandbox);
  expect(schedule.rows).toHaveLength(121);
  for (const [n, payment, interest, principal, balance, value] of schedule.rows.slice(1)) {
    const before = 45000 * balanceAt(n - 1, loan);
    expect([interest, balance, value]).toEqual(
      [before * 0.02, 45000 * balanceAt(n, loan), 50000 * valueAt(n, loan)].map(near),
    );
    expect([payment, principal]).toEqual([interest + before - balance, before - balance].map(near));
  }
  expectChart(schedule.series, loan, 3);
});

test("a residual table from the selection reaches the verdict and the schedule", async () => {
  const sandbox = await open();
  await sandbox.addSheet("Residuals", [
    [1, 2, 5],
    [80, 65, 40],
  ]);
  await sandbox.tab("Deal");
  await sandbox.button("Assumptions").click();
  await sandbox.fill({ Collateral: "A residual table from the sheet" });
  expect(await sandbox.button("Insert schedule").isDisabled()).toBe(true);
  await sandbox.select("B1");
  await sandbox.press("Read residual table");
  expect(await sandbox.button("Insert schedule").isDisabled()).toBe(true);
  await sandbox.fill({ "Its ages are in": "years", "Interest rate": "0,5", "Unit of interest rate": "% a month" });
  await sandbox.pane.getByRole("img", { name: "Share of cost kept, by month: 40% at month 60" }).waitFor();
  await sandbox.pane.getByText("Covered: the balance never exceeds").waitFor();
  await sandbox.press("Insert schedule");
  const curve = [
    [12, 0.8],
    [24, 0.65],
    [60, 0.4],
  ];
  expectChart((await readSchedule(sandbox)).series, {
    cost: 25000,
    amount: 20000,
    rate: 0.005,
    term: 84,
    depreciation: 0,
    curve,
  });
});
