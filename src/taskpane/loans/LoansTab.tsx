import { useMemo } from "react";
import { PAPER_ASSUMPTIONS } from "../../analysis/assumptions";
import { DEFAULT_LATE_SHARES } from "../../analysis/book/assumed";
import { counted } from "../../analysis/text";
import type { Watcher } from "../../excel/errors";
import { insertOnNewSheet } from "../../excel/newSheet";
import { sampleTape } from "../../reports/loans/sampleTape";
import { type Answer, type AnswerFlag, withChosen } from "../../tables/answers";
import { TAPE } from "../../tables/fields/fields";
import { needsSurvey } from "../../tables/stages/find/keys";
import { readTape } from "../../tables/tape/readTape";
import { recalled, withAnswered } from "../../tables/tape/recall";
import { DepreciationField } from "../assumptions/DepreciationField";
import { readDepreciation } from "../assumptions/readAssumptions";
import { Actions, Body, JobButton, whyBlocked } from "../controls/Actions";
import { Fold } from "../controls/Fold";
import { OneValue } from "../controls/OneValue";
import { ReadingView } from "../controls/ReadingView";
import { useStyles } from "../controls/styles";
import { Form } from "../form";
import type { TabProps } from "../tab";
import { whereItIs } from "../whereItIs";
import { selectedTable, tableNow } from "./findTable";
import { FirstRows } from "./FirstRows";
import { readGroupRisks } from "./groupRisks";
import { GroupsFold } from "./GroupsFold";
import { placeOf, type ReadTape, screenTape, survey } from "./screenTape";
import { readStress, StressFold } from "./StressFold";

interface Props extends TabProps {
  readonly read: ReadTape | undefined;
  readonly setRead: (read: ReadTape | undefined) => void;
}

async function insertSample(watcher: Watcher): Promise<string> {
  const { report, table } = sampleTape();
  const sheet = await insertOnNewSheet(report, { ...watcher, select: table });
  return `${whereItIs("A made-up tape", sheet)} It is selected: now press "Read selection".`;
}

function describe({ table, tape }: ReadTape): string {
  const header =
    tape.firstRow > 0 ? `under the header in row\u00a0${table.area.row + tape.firstRow}` : "with no header";
  return `${placeOf(table)}: ${counted(tape.rows, "row")} ${header}.`;
}

export function LoansTab({ settings, update, job, assumptions, header, read, setRead }: Props) {
  const styles = useStyles();
  const assumed = assumptions ?? PAPER_ASSUMPTIONS;
  // Typing in another field must not read the tape anew.
  const { periodsPerYear, residuals, risk } = assumed;
  const [hasResiduals, hasRisk] = [Boolean(residuals), Boolean(risk)];
  const reading = useMemo(
    () => read && readTape(read.tape, read.answers, { periodsPerYear, residuals: hasResiduals, risk: hasRisk }),
    [read, periodsPerYear, hasResiduals, hasRisk],
  );
  const hasOwnRates = Boolean(reading?.result && reading.available.known.has("depreciation"));
  const form = new Form(settings);
  // A hidden field must not block the screen, so its problems go to a form of their own.
  const depreciation = readDepreciation(hasOwnRates ? new Form(settings) : form, settings, assumed);
  const stress = readStress(form, settings);
  const risks = readGroupRisks(settings.groupRisks, reading?.available.group);
  const isSound = form.isSound && risks.problems.length === 0;
  const unanswered = `Answer the open ${reading?.questions.length === 1 ? "question" : "questions"} first.`;
  const blocked =
    reading && (whyBlocked(assumptions !== undefined, isSound) ?? (reading.result ? undefined : unanswered));

  async function readSelection(watcher: Watcher): Promise<undefined> {
    setRead(undefined);
    const table = await selectedTable();
    const answers = table.top.firstRow > 0 ? recalled(settings.answeredTapes, table.top) : [];
    setRead(await survey(table, answers, watcher));
  }
  function setAnswers(answers: readonly Answer[]): void {
    if (!read || job.isBusy) return;
    const { table, tape } = read;
    // Without a header, nothing would tell this tape from another.
    if (tape.firstRow > 0) update({ answeredTapes: withAnswered(settings.answeredTapes, tape, answers) });
    const keysOf = (all: readonly Answer[]) => JSON.stringify(all.filter(needsSurvey));
    job.dismiss();
    if (keysOf(answers) === keysOf(read.answers)) setRead({ ...read, answers });
    else job.run(async (watcher) => void setRead(await survey(await tableNow(table), answers, watcher)));
  }
  const answers = read?.answers ?? [];
  const setFlag = (flag: AnswerFlag) => (value: string) =>
    setAnswers([...answers.filter((each) => each.flag !== flag), ...(value ? [{ flag, value }] : [])]);
  const asOf = answers.find(({ flag }) => flag === "as-of")?.value;
  const screen =
    read && assumptions && !blocked
      ? (watcher: Watcher) =>
          screenTape(
            read,
            { assumptions, depreciation, stress, riskByTier: risks.riskByTier, lateShares: DEFAULT_LATE_SHARES },
            setRead,
            watcher,
          )
      : undefined;

  return (
    <>
      <Body>
        {header}
        <p className={styles.note}>
          {read ? describe(read) : "Select a table of loans, one cell in it, or its whole columns."}
        </p>
        <div className={styles.buttons}>
          <JobButton primary={!read} job={job} work={readSelection}>
            Read selection
          </JobButton>
          <JobButton job={job} work={insertSample}>
            Insert a sample
          </JobButton>
        </div>
        {read && reading && (
          <ReadingView
            kind={TAPE}
            reading={reading}
            columns={read.tape.columns}
            onAnswer={(later) => setAnswers(withChosen(answers, later))}
            onForget={answers.length > 0 ? () => setAnswers([]) : undefined}
          />
        )}
        {reading?.result && <FirstRows reading={reading} />}
        {!hasOwnRates && <DepreciationField settings={settings} update={update} />}
        {hasOwnRates && hasResiduals && (
          <p className={styles.note}>Each loan's own depreciation comes on top of the residual values.</p>
        )}
        {read && (
          <GroupsFold
            tape={read.tape}
            by={reading?.available.group}
            onGroup={setFlag("by")}
            risks={risks}
            settings={settings}
            update={update}
          />
        )}
        {read?.tape.columns.some((column) => column.holds("date")) && (
          <Fold title="As-of date" summary={asOf ?? "not given"}>
            <OneValue
              key={asOf}
              label="The tape is as of"
              initial={asOf}
              hint="Such as 2025-01-31. It gives each loan's age, where the tape has only dates"
              onUse={setFlag("as-of")}
            />
          </Fold>
        )}
        <StressFold form={{ settings, update, problems: form.problems }} stress={stress} />
      </Body>
      <Actions job={job} blocked={blocked}>
        <JobButton primary job={job} work={screen}>
          Screen loans
        </JobButton>
      </Actions>
    </>
  );
}
