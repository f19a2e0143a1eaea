import { useMemo } from "react";
import { type Column, columnNamed } from "../../tables/column";
import { answeredOn } from "../../tables/stages/answered";
import type { SurveyedTable } from "../../tables/stages/find/survey";
import { Note } from "../controls/Actions";
import { Choice } from "../controls/fields";
import { Fold } from "../controls/Fold";
import { OneValue } from "../controls/OneValue";
import { columnChoices } from "../controls/SourceChoice";
import type { TabProps } from "../tab";
import { type Tiers, withTier } from "../tiers/readTiers";
import { TierTable } from "../tiers/TierTable";
import { answerTo, type TapeAnswers, withValues } from "./tapeAnswers";
import { tierNames } from "./tapeTiers";

const MOST_LISTED = 30;

interface Props extends TapeAnswers, Pick<TabProps, "settings" | "update"> {
  readonly tape: SurveyedTable;
  readonly tiers: Tiers;
}

function Figures({ tape, column, tiers, answers, setAnswers, isBusy, settings, update }: Props & { column: Column }) {
  const typedBands = answerTo(answers, "bands");
  const { problem, bands, found } = useMemo(() => {
    const { refusals, bands } = answeredOn(tape, typedBands ? [{ flag: "bands", value: typedBands }] : []);
    return { problem: refusals.at(0)?.text, bands, found: tierNames(tape, column, bands) };
  }, [tape, column, typedBands]);
  const listed = found.slice(0, MOST_LISTED);
  if (!bands) listed.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  // A figure that was typed stays in sight, even if this tape lacks its tier.
  const rows = [...new Set([...listed, ...tiers.typed.map(({ name }) => name)])].map(
    (name) =>
      tiers.typed.find((tier) => tier.name === name) ?? {
        name,
        column: column.header,
        annualDefault: "",
        saleDiscount: "",
      },
  );
  return (
    <>
      {(typedBands !== undefined || column.numbers("share").length > 0) && (
        <OneValue
          label="Bands start at"
          used={typedBands}
          hint="Such as 680, 700, 740. With none, each value is a tier"
          problem={problem}
          isBusy={isBusy}
          onUse={(text) => setAnswers(withValues(answers, { bands: text }))}
        />
      )}
      {!problem && (
        <>
          <TierTable
            rows={rows}
            problems={tiers.problems}
            onChange={(tier) => update({ tiers: withTier(settings.tiers, tier) })}
          />
          <Note>
            Default rates are at 100% LTV. A blank takes the figure under Assumptions, Risk.
            {found.length > MOST_LISTED && ` Only the ${MOST_LISTED} largest tiers are listed.`}
          </Note>
        </>
      )}
    </>
  );
}

function summaryOf(header: string | undefined, { typed, problems }: Tiers): string {
  if (header === undefined) return "none";
  if (problems.length > 0) return `by ${header}, with a figure to correct`;
  return `by ${header}, ${typed.length > 0 ? `with figures for ${typed.length}` : "with no figures yet"}`;
}

export function TiersFold(props: Props) {
  const { tape, tiers, answers, setAnswers } = props;
  const header = answerTo(answers, "tier");
  const column = header === undefined ? undefined : columnNamed(tape.columns, header);
  return (
    <Fold title="Tiers" summary={summaryOf(header, tiers)}>
      <Choice
        label="Column of tiers"
        value={header ?? ""}
        choices={[["", "None"], ...columnChoices(tape.columns)]}
        hint="A grade or a score, to give each tier its own default rate"
        onChange={(tier) => setAnswers(withValues(answers, { tier, bands: "" }))}
      />
      {column && <Figures {...props} column={column} />}
    </Fold>
  );
}
