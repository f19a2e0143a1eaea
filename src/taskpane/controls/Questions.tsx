import { Field, Input } from "@fluentui/react-components";
import type { Question } from "../../tables/interview";
import { Choice } from "./fields";
import { Fold } from "./Fold";

interface Props {
  readonly questions: readonly Question[];
  readonly onAnswer: (key: string, answer: string) => void;
  readonly isNested?: boolean;
}

const textOf = ({ choices }: Question, answer?: string) => choices?.find(([value]) => value === answer)?.[1];

function QuestionField({ question, onAnswer }: Pick<Props, "onAnswer"> & { question: Question }) {
  const { key, label, doubt, choices, guess, answer, isOpen } = question;
  const problem = isOpen ? doubt : undefined;
  if (!choices) {
    return (
      <Field label={label} validationMessage={problem}>
        <Input autoComplete="off" value={answer} onChange={(_, { value }) => onAnswer(key, value)} />
      </Field>
    );
  }
  const guessed = textOf(question, guess);
  return (
    <Choice
      label={label}
      value={answer}
      choices={isOpen ? [["", "Choose…"], ...choices] : choices}
      onChange={(value) => onAnswer(key, value)}
      problem={problem && guessed ? `${problem} Best guess: "${guessed}".` : problem}
    />
  );
}

/** What a table left in doubt, and under a fold what it settled. */
export function Questions({ questions, onAnswer, isNested }: Props) {
  const field = (question: Question) => <QuestionField key={question.key} question={question} onAnswer={onAnswer} />;
  const settled = questions.filter(({ isAsked }) => !isAsked);
  const summary = settled.map((question) => `${question.label.toLowerCase()} "${textOf(question, question.answer)}"`);
  return (
    <>
      {questions.filter(({ isAsked }) => isAsked).map(field)}
      {settled.length > 0 && (
        <Fold title="As read" summary={summary.join("; ")} isNested={isNested}>
          {settled.map(field)}
        </Fold>
      )}
    </>
  );
}
