// Each group's own default rate and sale discount, from what was typed.
import { type RiskFigures, RISK_FIGURE_KEYS, RISK_FIGURES } from "../../analysis/book/assumed";
import { FieldProblem } from "../../analysis/typed";
import { asText } from "../../tables/cell/text";
import { columnNamed } from "../../tables/column";
import type { SurveyedTable } from "../../tables/stages/find/survey";
import type { TypedGroup } from "./loanSettings";

export const MOST_GROUPS = 30;

export interface GroupRisks {
  readonly riskByTier: ReadonlyMap<string, RiskFigures>;
  readonly problems: readonly { readonly group: string; readonly key: keyof RiskFigures; readonly text: string }[];
}

export function readGroupRisks(typed: readonly TypedGroup[], by: string | undefined): GroupRisks {
  const riskByTier = new Map<string, RiskFigures>();
  const problems: GroupRisks["problems"][number][] = [];
  for (const { group, ...texts } of typed.filter((each) => each.by === by)) {
    for (const key of RISK_FIGURE_KEYS) {
      try {
        riskByTier.set(group, { ...riskByTier.get(group), [key]: RISK_FIGURES[key].read(texts[key]) });
      } catch (error) {
        if (!(error instanceof FieldProblem)) throw error;
        problems.push({ group, key, text: error.message });
      }
    }
  }
  return { riskByTier, problems };
}

/** The groups in the tape's sample, the largest first. */
export function groupsIn({ columns, sample }: SurveyedTable, by: string): string[] {
  const index = columnNamed(columns, by)?.index ?? -1;
  const counts = new Map<string, number>();
  for (const group of sample.map((row) => asText(row[index]))) counts.set(group, (counts.get(group) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([group]) => group);
}

export function withTyped(all: readonly TypedGroup[], changed: TypedGroup): TypedGroup[] {
  const others = all.filter(({ by, group }) => by !== changed.by || group !== changed.group);
  return changed.annualDefault || changed.saleDiscount ? [...others, changed] : others;
}
