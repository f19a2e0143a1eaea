import { useMemo } from "react";
import { type Choices, formatOf, isSettled } from "../../tables/tape/format";
import { RANGES } from "../../core/ranges";
import type { Watcher } from "../../excel/errors";
import { insertOnNewSheet } from "../../excel/newSheet";
import { areaName } from "../../reports/address";
import { PAPER_ASSUMPTIONS } from "../../analysis/assumptions";
import { sampleTape } from "../../reports/loans/sampleTape";
import { DEFAULT_STRESS } from "../../analysis/book/screen";
import { counted } from "../../analysis/text";
import { DEPRECIATION_UNITS } from "../../analysis/units";
import { DepreciationField } from "../assumptions/DepreciationField";
import { readDepreciation } from "../assumptions/readAssumptions";
import { Actions, Body, JobButton, whyBlocked } from "../controls/Actions";
import { RateField } from "../controls/fields";
import { useStyles } from "../controls/styles";
import { Form } from "../form";
import type { TabProps } from "../tab";
import { asRate, checked } from "../../analysis/typed";
import { ColumnChoices } from "./ColumnChoices";
import { FirstRows } from "./FirstRows";
import { bodyOf, readTape, type Tape } from "./readTape";
import { screenTape } from "./screenTape";

/** It outlives the tab, so that a look at another does not lose the columns. */
export interface ReadTape {
  readonly tape: Tape;
  readonly choices: Choices;
}

interface Props extends TabProps {
  readonly read: ReadTape | undefined;
  readonly setRead: (read: ReadTape | undefined) => void;
}

async function insertSample(): Promise<string> {
  const { report, table } = sampleTape();
  const { name } = await insertOnNewSheet(report, { select: table });
  return `Made-up loans are on the sheet "${name}", and selected. Now press "Read selection".`;
}

function describe(tape: Tape): string {
  const header =
    tape.firstRow > 0
      ? `under the header in row ${tape.area.row + tape.firstRow}`
      : "with no header, so choose the columns";
  return `${tape.sheetName}!${areaName(tape.area)}: ${counted(bodyOf(tape).rows, "row")} ${header}.`;
}

export function LoansTab({ settings, update, job, assumptions, header, read, setRead }: Props) {
  const styles = useStyles();
  const reading = useMemo(
    () => read && { ...read, ...formatOf(read.tape.names, read.tape.sample, read.choices) },
    [read],
  );
  const hasOwnRates = read?.choices.columns.depreciation !== undefined;
  const form = new Form(settings);
  const depreciation = readDepreciation(
    hasOwnRates ? new Form(settings) : form,
    settings,
    assumptions ?? PAPER_ASSUMPTIONS,
  );
  const stress = form.figure("stress", asRate(DEPRECIATION_UNITS[settings.stressUnit]), (points) =>
    checked(points, RANGES.rate, points, "an addition from 0 to 100%"),
  );
  const isClear = reading !== undefined && isSettled(reading.questions);
  const blocked = reading && whyBlocked(assumptions !== undefined, form.isSound && isClear);

  async function readSelection(): Promise<undefined> {
    setRead(undefined);
    const tape = await readTape();
    setRead({ tape, choices: { ...tape.proposal, units: {} } });
  }
  const screen =
    reading && assumptions && !blocked
      ? (watcher: Watcher) =>
          screenTape(
            reading.tape,
            {
              depreciation,
              stress: { ...DEFAULT_STRESS, depreciation: { value: stress, unit: settings.stressUnit } },
              assumptions,
            },
            watcher,
          )
      : undefined;

  return (
    <>
      <Body>
        {header}
        <p className={styles.note}>
          {read ? describe(read.tape) : "Select a table of loans, one cell in it, or its whole columns."}
        </p>
        <div className={styles.buttons}>
          <JobButton primary={!read} job={job} work={readSelection}>
            Read selection
          </JobButton>
          <JobButton job={job} work={insertSample}>
            Insert a sample
          </JobButton>
        </div>
        {reading && isClear && <FirstRows sample={reading.tape.sample} format={reading.format} />}
        {reading && <ColumnChoices {...reading} onChange={(choices) => setRead({ tape: reading.tape, choices })} />}
        {!hasOwnRates && <DepreciationField settings={settings} update={update} />}
        {hasOwnRates && assumptions?.residuals && (
          <p className={styles.note}>Each loan's own depreciation comes on top of the residual values.</p>
        )}
        <RateField
          form={{ settings, update, problems: form.problems }}
          name="stress"
          label="Stress case"
          hint="Added to each loan's depreciation"
          unitName="stressUnit"
          units={DEPRECIATION_UNITS}
        />
      </Body>
      <Actions job={job} blocked={blocked}>
        <JobButton primary job={job} work={screen}>
          Screen loans
        </JobButton>
      </Actions>
    </>
  );
}
