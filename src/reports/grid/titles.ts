import { isInfrequent } from "../../analysis/frequency";
import { type Grid, resultLabel } from "../../analysis/grid/grid";
import { RATE_UNITS } from "../../analysis/units";
import { type AssumptionKey, hasSpread } from "../../core/options";
import { MONTHS_PER_YEAR } from "../../core/rates";
import type { Guard } from "../live/guard";
import type { OptionCells } from "../live/options";
import { confidenceWords, departureWords, lateCoverWarning, optionWords } from "../live/policy";
import { either, numberWords, percentWords, type Words, words } from "../live/wording";
import { NOTE, TITLE } from "../look";
import { LOOKS } from "./kinds";
import type { OwnCells } from "./ownInputs";

const POLICY_KEYS: readonly AssumptionKey[] = ["coveredFrom", "allowedShortfall", "haircut"];

/** A matrix is published without the assumptions beside it, so its title holds the policy. */
function policyWords({ assumptions, ceiling = NaN, step = NaN }: Grid, cells: OptionCells, own: OwnCells): Words {
  const from = cells.typed("coveredFrom");
  const fromMonth = words("from month ", numberWords(from, assumptions.coveredFrom));
  return words(
    ": covered ",
    either(`${from}>0`, assumptions.coveredFrom > 0, fromMonth, "throughout"),
    confidenceWords(cells),
    ...POLICY_KEYS.slice(1).map((key) => optionWords(cells, key)),
    own.ceiling ? words(", at most ", percentWords(own.ceiling, ceiling)) : "",
    own.step ? words(", in steps of ", percentWords(own.step, step)) : "",
  );
}

function titleEnding(grid: Grid, cells: OptionCells, own: OwnCells): Words {
  if (grid.kind === "highestLtv") return policyWords(grid, cells, own);
  const target = grid.assumptions.risk?.target;
  if (grid.kind !== "lowestRate" || !target) return confidenceWords(cells);
  return words(" of ", percentWords(own.typedBenchmark as string, target.value), ` ${RATE_UNITS[target.unit].label}`);
}

export function addTitles(guard: Guard, grid: Grid, cells: OptionCells, own: OwnCells): void {
  const { title } = LOOKS[grid.kind];
  guard.layout.cell(0, 0, guard.caption(words(title, titleEnding(grid, cells, own)), title), TITLE);
  const inBasis = (basis: Grid["basis"]) => resultLabel({ ...grid, basis });
  const subtitle = words(
    own.basis
      ? either(`${own.basis}="apr"`, grid.basis === "apr", inBasis("apr"), inBasis("effective"))
      : resultLabel(grid),
    grid.assumptions.residuals ? ", on the residual values shown" : "",
    departureWords(cells, grid.kind === "highestLtv" ? POLICY_KEYS : []),
  );
  guard.layout.cell(1, 0, guard.caption(subtitle), NOTE);
}

/** `terms` are the cells of that axis, if the grid has one. */
export function addWarnings(guard: Guard, grid: Grid, cells: OptionCells, terms?: string): void {
  const { assumptions, keys, typed, perYear } = cells;
  const shortest = grid.values.term.reduce((a, b) => Math.min(a, b), Infinity);
  if (terms) guard.warn(lateCoverWarning(cells, terms, shortest));
  if (keys.includes("check")) {
    const isLax = isInfrequent(assumptions.periodsPerYear) && assumptions.check !== "due";
    const advice = 'With payments this far apart, only check "due" sees what is owed just before each. ';
    guard.warn(either(`AND(${perYear}<${MONTHS_PER_YEAR},${typed("check")}<>"due")`, isLax, advice));
  }
  if (grid.kind === "coverChance") {
    const spreads = (["scatter", "annualVolatility", "annualDepreciationSpread"] as const).map(typed);
    const advice = "All three spreads are 0, so the value is certain and each chance is 0 or 100%.";
    guard.warn(either(`SUM(${spreads.join()})=0`, !hasSpread(assumptions), advice));
  }
}
