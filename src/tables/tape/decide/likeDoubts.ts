// Many columns can raise one doubt, as sixty monthly balances do of a balloon. They then make one question.
import { listed, listedFirst } from "../../../core/lists";
import { choice, columnAnswer, type Doubt, fieldQuestion, generalQuestion, unitAnswer, useColumn } from "../../asking";
import { type Field, fieldOf } from "../../fields/fields";
import { unitText } from "../../units";

const MOST_OFFERED = 4;

function oneOfMany(field: Field, doubts: readonly Doubt[]): Doubt {
  const columns = doubts.flatMap(({ column }) => column ?? []);
  const { label } = fieldOf(field);
  const names = listedFirst(
    columns.map(({ shown }) => shown),
    MOST_OFFERED,
  );
  const choices = [
    choice(`None of them is the ${label}`, columnAnswer(field)),
    ...columns.slice(0, MOST_OFFERED).map((column) => useColumn(field, column)),
  ];
  return fieldQuestion(field, `One of ${names} may be the ${label}, which would change the answer. Which?`, choices, {
    hasGuess: false,
    example: undefined,
  });
}

function oneSize(doubts: readonly Doubt[]): Doubt {
  const columns = doubts.flatMap(({ column }) => column ?? []);
  const choices = ["thousands", "ones"].map((word) =>
    choice(`They are all ${unitText("size", word)}`, ...columns.map((column) => unitAnswer(column, word))),
  );
  const text = `The title speaks of thousands, but ${listed(columns.map(({ shown }) => shown))} state no size. Which is it?`;
  return generalQuestion("sizes", text, choices, true);
}

export function merged(doubts: readonly Doubt[]): Doubt[] {
  return doubts.flatMap((doubt) => {
    const { likeness } = doubt;
    const like = likeness ? doubts.filter((other) => other.likeness === likeness) : [doubt];
    if (!likeness || like.length === 1) return doubt;
    return like[0] !== doubt ? [] : likeness === "size" ? oneSize(like) : oneOfMany(likeness, like);
  });
}
