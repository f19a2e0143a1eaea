import { useMemo } from "react";
import { counted } from "../../analysis/text";
import { PlainError } from "../../excel/errors";
import { readResidualTable } from "../../tables/residuals/residualTable";
import { JobButton, Message } from "../controls/Actions";
import { type Bound, Choice } from "../controls/fields";
import { Questions } from "../controls/Questions";
import type { Settings } from "../settings";
import type { Job } from "../useJob";
import { answered, readSelected, type Selected } from "./selectedTable";

const MOST_CELLS = 10_000;

export interface ResidualTableProps {
  readonly form: Bound;
  readonly job: Job;
  readonly selected: Selected | undefined;
  readonly setSelected: (selected: Selected) => void;
}

const unreadable = (place: string, problem: string) => `${place} cannot be read as a residual table: ${problem}.`;

export function ResidualTable({ form, job, selected, setSelected }: ResidualTableProps) {
  const { settings, update, problems } = form;
  const reading = useMemo(() => selected && readResidualTable(selected.table, selected.answers), [selected]);

  /** While a question is open there are no points, so no tab goes on with an earlier table. */
  function adopt(next: Selected, { result, notes } = readResidualTable(next.table, next.answers)): void {
    setSelected(next);
    const tableSource = [`Read from ${next.place}.`, ...notes].join(" ");
    update({ tablePoints: result?.points ?? [], tableAges: result?.ages ?? "", tableSource });
  }

  async function read(): Promise<string | undefined> {
    const next = await readSelected(MOST_CELLS);
    const found = readResidualTable(next.table);
    if (found.problem && found.questions.length === 0) throw new PlainError(unreadable(next.place, found.problem));
    adopt(next, found);
    return found.result?.ages && `Read ${counted(found.result.points.length, "residual value")} from ${next.place}.`;
  }

  return (
    <>
      <JobButton job={job} work={read}>
        Read residual table
      </JobButton>
      {selected && reading && (
        <Questions
          isNested
          questions={reading.questions}
          onAnswer={(key, answer) => {
            job.dismiss();
            adopt(answered(selected, key, answer));
          }}
        />
      )}
      {selected && reading?.problem && <Message intent="error">{unreadable(selected.place, reading.problem)}</Message>}
      {settings.tablePoints.length > 0 && (
        <Choice<Settings["tableAges"]>
          label="Its ages are in"
          value={settings.tableAges}
          choices={[
            ["", "Choose…"],
            ["months", "months"],
            ["years", "years"],
          ]}
          onChange={(tableAges) => update({ tableAges })}
          problem={problems.tableAges}
        />
      )}
    </>
  );
}
