import { readFileSync } from "node:fs";
import { madeUpSales } from "../support/madeUpSales";
import { expectAccessible } from "../support/pane";
import { withSandbox } from "../support/withSandbox";

const open = withSandbox();
const summary = (sandbox) => sandbox.button("Assumptions").innerText();
const shows = (sandbox, text) => sandbox.pane.getByText(text).first().waitFor();
const plots = (sandbox, name) => sandbox.pane.getByRole("img", { name }).waitFor();

async function unfolded(options) {
  const sandbox = await open(options);
  await sandbox.button("Assumptions").click();
  return sandbox;
}

async function read(sandbox, button, name, rows) {
  await sandbox.addSheet(name, rows);
  await sandbox.select("A2");
  return sandbox.press(button);
}

test("months stay months as the frequency changes, and infrequent payments move the check", async () => {
  const sandbox = await unfolded();
  const payments = sandbox.button(/^Payments/);
  await payments.click();
  await sandbox.fill({ "Covered from (months)": "24", "Payments per year": "1" });
  await shows(sandbox, "cover is now checked just before each payment");
  expect(await payments.innerText()).toBe("Payments: 1 payment a year, check cover just before each payment");
  await shows(sandbox, "A term of 24 months or less is over by then");
  await sandbox.field("Payments per year").press("End");
  await sandbox.field("Payments per year").press("2");
  expect(await summary(sandbox)).toBe("Assumptions: value falls at a constant rate, covered from 24 months");

  expect(await payments.innerText()).toBe("Payments: level");
  await sandbox.fill({ "Payments per year": "4", "Deferral (months)": "2" });
  await shows(sandbox, "Enter 0 or 3 months.");
  expect(await sandbox.button("Insert grid").isDisabled()).toBe(true);
});

test("a version 1 workbook keeps its check and its periods, and each depreciation keeps its unit", async () => {
  const sandbox = await unfolded({ settings: JSON.parse(readFileSync("test/fixtures/settings-v1.json", "utf8")) });
  expect(await summary(sandbox)).toMatch(/covered from 24 months/);
  for (const tab of ["Loans", "Deal"]) {
    await sandbox.tab(tab);
    expect(await sandbox.button(/^Payments/).innerText()).toMatch(/just after each payment.*deferral 3 months/);
  }
  await sandbox.button("Assumptions").click();
  await sandbox.fill({ "Unit of extra depreciation": "% a month", Collateral: "A constant rate" });
  expect(await sandbox.field("Unit of depreciation").inputValue()).toBe("year");
  expect(await sandbox.field("Asset age (months)").count()).toBe(0);
  await sandbox.fill({ Collateral: "New car (Carfax)", "Asset age (months)": "36" });
  expect(await summary(sandbox)).toContain("asset age 36 months");
});

test("a residual table's questions block every tab until they are answered", async () => {
  const sandbox = await unfolded();
  const readTable = (name, rows) => read(sandbox, "Read residual table", name, rows);
  const isBlocked = () => sandbox.button("Insert grid").isDisabled();
  await sandbox.fill({ Collateral: "A residual table from the sheet" });
  expect(
    await readTable("Years", [
      ["Year", "Sedan"],
      [2025, 1],
      [2024, null],
      [2023, 0.71],
    ]),
  ).toContain("2 residual values");
  await shows(sandbox, "There is no value at 2024, so the curve skips it. 2025 is taken as age 0.");
  expect(
    await readTable("Words", [
      ["Just", "words"],
      ["and", "more"],
    ]),
  ).toContain("cannot be read");
  await plots(sandbox, "71% at month 24");

  await readTable("Losses", [
    ["Age", "Sedan", "Van"],
    [1, 0.06, 0.1],
    [2, 0.12, 0.25],
  ]);
  await sandbox.fill({ "Residual values": "Van" });
  await shows(sandbox, "Best guess: Loss since new: leaves 90%, 75%");
  await expectAccessible(sandbox);
  await sandbox.tab("Deal");
  await sandbox.tab("Grid");
  await sandbox.button("Assumptions").click();
  expect(await isBlocked()).toBe(true);
  await sandbox.fill({ "Its values are": "Loss since new: leaves 90%, 75%" });
  expect(await isBlocked()).toBe(true);
  await sandbox.fill({ "Its ages are in": "years" });
  await plots(sandbox, "75% at month 24");
  expect(await isBlocked()).toBe(false);

  await readTable("Used", [
    ["Age (years)", "Price"],
    [3, 20_000],
    [4, 16_000],
  ]);
  await sandbox.fill({ Cost: "40,000" });
  await sandbox.press("Use: Cost");
  await plots(sandbox, "40% at month 48");
  await sandbox.pane.getByRole("button", { name: "Cost", exact: true }).click();
  await sandbox.fill({ Cost: "20,000" });
  await sandbox.press("Use: Cost");
  await sandbox.fill({ "The loan starts": "At the table's first age: count from there" });
  await plots(sandbox, "80% at month 12");
});

test("risk is off until asked for, and a confidence needs a spread", async () => {
  const sandbox = await unfolded();
  await sandbox.button("Risk: off").click();
  await sandbox.fill({ "Allow for uncertain value and defaults": true });
  await sandbox.button(/^Advanced/).click();
  await sandbox.fill({ "Confidence (%)": "95" });
  await shows(sandbox, "give at least one of them");
  expect(await sandbox.field("Default rate (%)").inputValue()).toBe("");
  await sandbox.fill({ Preset: "Subprime auto" });
  await shows(sandbox, /a start, not your book.*those of Prime auto/);
  await sandbox.button("Risk: Subprime auto, confidence 95%").waitFor();
  await sandbox.fill({ "Allow for uncertain value and defaults": false });
  await sandbox.button("Risk: off").waitFor();
});

test.each(["light", "dark"])("sales become the collateral, without their slips, in the %s theme", async (theme) => {
  const sandbox = await unfolded({ query: `?theme=${theme}` });
  const sales = madeUpSales({ count: 400, shareAt: (months) => 0.985 ** months, scatter: 0.05, to: 60 });
  sales[10].share /= 100;
  await sandbox.fill({ Collateral: "Fit to my sales" });
  const rows = sales.map(({ months, share }) => [months, Math.round(share * 30_000)]);
  await read(sandbox, "Read sales", "Sales", [["Age", "Repo proceeds"], ...rows]);
  await shows(sandbox, "seems to have no costs");
  await sandbox.fill({ Cost: "One value for all sales…", "Cost for all sales": "30,000" });
  await sandbox.press("Use: Cost for all sales");
  expect(await sandbox.button("Use as the collateral").isDisabled()).toBe(true);
  await sandbox.fill({ "Age at sale": '"Age" is in months' });
  expect(await sandbox.pane.getByRole("table", { name: "Far outliers" }).innerText()).toMatch(/^12\s/m);
  await sandbox.fill({ "Leave out 1 far outlier": true });
  await plots(sandbox, /^399 sales and the fitted curve, which keeps 40\.\d% at month 60/);
  await shows(sandbox, "already hold the sale discount");
  await expectAccessible(sandbox);

  await sandbox.press("Use as the collateral");
  await shows(sandbox, "A term of 96 months runs past your oldest sale, at 60 months");
  await sandbox.button("Assumptions").click();
  await shows(sandbox, "Fitted to 399 sales in Sales!A1:B401, up to 60 months old, leaving out 1 far outlier.");
  await sandbox.button("Risk: your own figures").click();
  await sandbox.fill({ Preset: "Prime auto" });
  await shows(sandbox, "or it counts twice");
  await sandbox.button(/^Advanced/).click();
  expect(Math.abs((await sandbox.field("Scatter (%)").inputValue()) - 5)).toBeLessThan(0.6);
});
