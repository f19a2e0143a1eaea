import { withChosen } from "../../src/tables/answers";
import { answersOf } from "./readRows";

/**
 * Reads a table as a person would. A reply is part of the text of a choice on offer, or else an answer that is spelled
 * as a flag is. Each must be asked for.
 */
export function answering(read, replies) {
  let answers = [];
  for (const reply of replies) {
    const [open] = read(answers).questions;
    const spelled = /^(all|column) /.test(reply) ? answersOf([reply]) : [];
    const chosen =
      open?.field && spelled[0]?.key === open.field
        ? spelled
        : open?.choices.find(({ label }) => label.includes(reply))?.answers;
    if (!chosen) throw new Error(`"${reply}" is no answer to ${JSON.stringify(open?.text)}`);
    answers = withChosen(answers, chosen);
  }
  return read(answers);
}

/** Takes the choice at `pick` of each question, or else the example, until there is a result or a refusal. */
export function answeringAll(read, pick) {
  let answers = [];
  for (let step = 0; step < 20; step++) {
    const reading = read(answers);
    const [{ choices = [], example } = {}] = reading.questions;
    const chosen = choices[pick % choices.length]?.answers ?? [example].filter(Boolean);
    if (chosen.length === 0) return reading;
    answers = withChosen(answers, chosen);
  }
  throw new Error(`The questions never end: ${JSON.stringify(answers)}`);
}
