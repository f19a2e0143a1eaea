export const openQuestions = ({ questions }) => questions.filter(({ isOpen }) => isOpen);

/** Reads a table as a person would: each reply is typed, or is part of a choice's text. Each must be asked for. */
export function answering(read, replies) {
  const answers = {};
  for (const reply of replies) {
    const reading = read(answers);
    const [open] = openQuestions(reading);
    if (!open || reading.result) throw new Error(`Nothing asks for "${reply}": ${JSON.stringify(reading)}`);
    const choice = open.choices?.find(([, text]) => text.includes(reply));
    if (open.choices && !choice) throw new Error(`"${reply}" is no answer to ${JSON.stringify(open)}`);
    answers[open.key] = choice ? choice[0] : reply;
  }
  return read(answers);
}
