import type { DealAnalysis } from "../../analysis/deal/deal";
import { EXPECTED_LOSS } from "../../analysis/deal/risk";
import { present } from "../../analysis/text";
import { Message } from "../controls/Actions";

export function Verdict({ analysis: { verdict, sentence, advice, warning, risk } }: { analysis: DealAnalysis }) {
  const loss = risk?.figures.find(({ name }) => name === EXPECTED_LOSS);
  return (
    <Message intent={verdict !== "covered" ? "error" : warning ? "warning" : "success"}>
      <strong>Verdict</strong>: {present([sentence, advice, warning, loss && `${loss.name}: ${loss.value}.`]).join(" ")}
    </Message>
  );
}
