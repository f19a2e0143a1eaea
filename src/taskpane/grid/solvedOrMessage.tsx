import type { ReactElement } from "react";
import { Message } from "../controls/Actions";

/** A preview's figures, or the message to show in its place where the function refuses them. */
export function solvedOrMessage(solve: () => number[][]): number[][] | ReactElement {
  try {
    return solve();
  } catch (error) {
    return <Message intent="error">No preview: {(error as Error).message}.</Message>;
  }
}
