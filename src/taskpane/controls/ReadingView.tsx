import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { useState } from "react";
import type { Field } from "../../tables/fields/fields";
import { type Line, type Question, type Reading, titleOf } from "../../tables/reading";
import { Message } from "./Actions";
import { Choice } from "./fields";
import { type Answering, SourceChoice } from "./SourceChoice";
import { useStyles } from "./styles";

const useListStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  line: {
    padding: "3px 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
  link: { fontSize: "inherit", fontWeight: tokens.fontWeightSemibold },
  editor: { padding: "6px 0" },
  guess: { alignSelf: "flex-start", textAlign: "left", overflowWrap: "anywhere" },
});

function OpenQuestion({ question, ...answering }: Answering & { question: Question }) {
  const [styles, own] = [useStyles(), useListStyles()];
  const { topic, text, choices, hasGuess, field } = question;
  const label = titleOf(topic);
  if (choices.length === 0 && !field) return <Message intent="warning">{text}</Message>;
  return (
    <div role="group" aria-label={`Question: ${label}`} className={styles.stack}>
      <SourceChoice {...answering} label={label} field={field} offered={choices} problem={text} />
      {hasGuess && (
        <Button size="small" className={own.guess} onClick={() => answering.onAnswer(choices[0].answers)}>
          Best guess: {choices[0].label}
        </Button>
      )}
    </div>
  );
}

function Editor({ line: { field, header, alternatives = [] }, ...answering }: Answering & { line: Line }) {
  return (
    <>
      {field && (
        <SourceChoice
          {...answering}
          label={titleOf(field) + (answering.columns.length > 0 ? " from" : "")}
          field={field}
          header={header}
        />
      )}
      {alternatives.map(({ label, chosen, choices }) => (
        <Choice
          key={label}
          label={label}
          value={String(chosen)}
          choices={choices.map((each, index) => [String(index), each.label])}
          onChange={(index) => answering.onAnswer(choices[Number(index)].answers)}
        />
      ))}
    </>
  );
}

function AnotherFigure({ lines, ...answering }: Answering & { lines: readonly Line[] }) {
  const [field, setField] = useState<Field | "">("");
  const unread = answering.kind.fields.filter((key) => key === field || !lines.some((line) => line.field === key));
  const choices = unread.map((key) => [key, titleOf(key)] as const);
  const header = lines.find((line) => line.field === field)?.header;
  return (
    <>
      <Choice<Field | ""> label="Figure" value={field} choices={[["", "Choose…"], ...choices]} onChange={setField} />
      {field && <SourceChoice key={field} {...answering} label="Comes from" field={field} header={header} />}
    </>
  );
}

interface Props extends Answering {
  readonly reading: Reading<unknown>;
  /** Undefined if there is nothing to forget. */
  readonly onForget?: () => void;
}

const ANOTHER = "Add a figure";

/** The open questions, then what was read and why. A figure's name opens the ways to change it. */
export function ReadingView({ reading: { questions, lines }, onForget, ...answering }: Props) {
  const [styles, own] = [useStyles(), useListStyles()];
  const [open, setOpen] = useState<string>();
  const opener = (label: string) => (
    <Link
      className={own.link}
      aria-expanded={open === label}
      onClick={() => setOpen(open === label ? undefined : label)}
    >
      {label}
    </Link>
  );
  const editor = `${styles.stack} ${own.editor}`;
  return (
    <>
      {questions.map((question) => (
        <OpenQuestion key={`${question.topic} ${question.text}`} question={question} {...answering} />
      ))}
      <ul aria-label="What was read" className={own.list}>
        {lines.map((line) => {
          const [label, canChange] = [titleOf(line.topic), line.field ?? line.alternatives];
          return (
            <li key={`${line.topic} ${canChange ? "" : line.text}`} className={own.line}>
              {canChange ? opener(label) : <strong>{label}</strong>}: {line.text}
              {canChange && open === label && (
                <div className={editor}>
                  <Editor line={line} {...answering} />
                </div>
              )}
            </li>
          );
        })}
        {answering.columns.length > 0 && (
          <li className={own.line}>
            {opener(ANOTHER)}
            {onForget && (
              <>
                {" · "}
                <Link className={own.link} onClick={onForget}>
                  Forget my answers
                </Link>
              </>
            )}
            {open === ANOTHER && (
              <div className={editor}>
                <AnotherFigure lines={lines} {...answering} />
              </div>
            )}
          </li>
        )}
      </ul>
    </>
  );
}
