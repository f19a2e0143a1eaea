// What each sale brought, as a share of the asset's cost.
import { type Interview, TableProblem } from "../interview";
import { choicesOf, type Column, only } from "./columns";
import { hintsAtCost, hintsAtPrice, namesCost, namesPrice } from "./names";

export interface Prices {
  readonly priceAt: (row: number) => number | undefined;
  readonly costAt: (row: number) => number | undefined;
  /** The columns that they come from. */
  readonly used: readonly Column[];
}

const valueAt = (column: Column) => (row: number) => column.figure(column.cells[row])?.value;

function oneCost(interview: Interview): number | undefined {
  const doubt = "Enter what each cost at age 0, in the same money as the prices.";
  return interview.amount({ key: "one cost", label: "Cost of each", doubt });
}

export function readPrices(columns: readonly Column[], interview: Interview): Prices | undefined {
  const figures = columns.filter(({ holds }) => holds !== "dates");
  if (figures.length === 0) throw new TableProblem("it has no column of prices");
  const money = figures.filter(({ holds }) => holds !== "percents");
  const [namedPrice, namedCost] = [only(figures, namesPrice), only(money, namesCost)];
  // Used assets sell for less than they cost, and for more than nothing.
  const ratio = namedPrice && namedCost && namedPrice.median / namedCost.median;
  const isBorneOut = ratio === undefined || (ratio > 0.05 && ratio <= 1);
  const mismatch = "The names and the figures disagree: these prices are not a likely share of these costs.";

  const priceKey = interview.choose({
    key: "price",
    label: "Sale price",
    doubt: isBorneOut ? "No one column is plainly the sale price." : mismatch,
    choices: choicesOf(figures),
    settled: isBorneOut ? namedPrice?.key : undefined,
    guess: (namedPrice ?? figures.find(({ words }) => hintsAtPrice(words) && !namesCost(words)))?.key,
  });
  const price = figures.find(({ key }) => key === priceKey);
  if (!price) return undefined;
  const priceAt = valueAt(price);
  if (price.holds === "percents") return { priceAt, costAt: () => 1, used: [price] };

  const others = money.filter((column) => column !== price);
  const likely = others.find(({ words }) => namesCost(words)) ?? others.find(({ words }) => hintsAtCost(words));
  const costKey = interview.choose({
    key: "cost",
    label: "Cost",
    doubt: likely
      ? "No one column is plainly the cost at age 0."
      : "The table seems to have no costs. Prices alone do not show what was lost before the youngest sale.",
    choices: [...choicesOf(others), ["one", "One cost for all"], ["shares", "None: the prices are shares of cost"]],
    settled: isBorneOut && namedCost !== price ? namedCost?.key : undefined,
    guess: likely?.key,
  });
  const column = others.find(({ key }) => key === costKey);
  if (column) return { priceAt, costAt: valueAt(column), used: [price, column] };
  if (!costKey) return undefined;
  const cost = costKey === "one" ? oneCost(interview) : price.median > 2 ? 100 : 1;
  if (cost === undefined) return undefined;
  if (costKey === "one") interview.note(`Each is taken to have cost ${cost.toLocaleString("en-US")}.`);
  return { priceAt, costAt: () => cost, used: [price] };
}
