// A sheet is always white, but the pane follows Office's theme.
import { createContext, useContext } from "react";
import { LINES } from "../../reports/look";
import type { Mark } from "../../reports/report";

export const IsDark = createContext(false);

const ON_LIGHT = {
  ...LINES,
  /** Colours with an opacity, for areas. */
  band: `${LINES.value}33`,
  underwater: `${LINES.balance}59`,
  tile: (mark: Mark): Mark => mark,
};

const ON_DARK: Record<keyof typeof LINES | "band" | "underwater", string> & Pick<typeof ON_LIGHT, "tile"> = {
  value: "#4FD1C5",
  balance: "#FF8A70",
  reference: "#9CA3AF",
  band: "#4FD1C559",
  underwater: "#FF8A7066",
  // A mark has dark text on a pale fill, so the two change places.
  tile: ({ fill, color }) => ({ fill: `${color}B3`, color: fill }),
};

export const usePlotColors = () => (useContext(IsDark) ? ON_DARK : ON_LIGHT);
