// The command line of `abovewater screen`. Its flags are kept for good.
import { parseArgs } from "node:util";
import { answerOf, withAnswers } from "../../tables/tape/answers";
import { ANSWER_FLAGS, type Answer, type AnswerFlag } from "../../tables/tape/types";

const one = { type: "string" } as const;
const many = { type: "string", multiple: true } as const;

const OPTIONS = {
  ...(Object.fromEntries(ANSWER_FLAGS.map((flag) => [flag, many])) as Record<AnswerFlag, typeof many>),
  help: { type: "boolean", short: "h" },
  sheet: one,
  out: one,
  json: { type: "boolean" },
  summary: one,
  depreciation: one,
  preset: many,
  option: many,
  default: many,
  "sale-discount": many,
  stress: one,
  "price-fall": one,
  "default-multiple": one,
} as const;

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
  } catch (error) {
    const [, flag, fault] = /'(--?[^' ]+)[^']*'(.*)/.exec((error as Error).message) ?? [];
    if (fault?.includes("ambiguous")) throw new Error(`${flag} needs a value; write a negative one as ${flag}=-1%`);
    const isUnknown = (error as NodeJS.ErrnoException).code === "ERR_PARSE_ARGS_UNKNOWN_OPTION";
    throw isUnknown ? new Error(`screen has no flag ${flag} (see screen --help)`) : error;
  }
}

export type Flags = ReturnType<typeof parse>["values"];

export function readFlags(args: string[]): { flags: Flags; files: string[]; answers: Answer[] } {
  const { values, positionals, tokens } = parse(args);
  // In the order given, so that an answer added at the end takes the place of an earlier one.
  const answers = tokens.flatMap((token) => {
    const flag = token.kind === "option" && ANSWER_FLAGS.find((name) => name === token.name);
    return flag ? answerOf(flag, token.value ?? "") : [];
  });
  return { flags: values, files: positionals, answers: withAnswers([], answers) };
}
