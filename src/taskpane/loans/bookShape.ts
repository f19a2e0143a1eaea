// A book's shape has the same fields as a deal's, and is stored apart.
import { forOptions, SHAPE_KEYS, type ShapeKey } from "../../core/options";
import { DEFAULTS, type Settings } from "../settings";

/** The settings as a book sees them. */
export const withBookShape = (settings: Settings): Settings => ({
  ...settings,
  ...forOptions(SHAPE_KEYS, (_, key) => settings.bookShape[key] ?? DEFAULTS[key]),
});

/** Changes that were made to those, as they are stored. */
export function asBookChanges({ bookShape }: Settings, changes: Partial<Settings>): Partial<Settings> {
  const isOfShape = ([key]: [string, unknown]) => SHAPE_KEYS.includes(key as ShapeKey);
  const [all, shape] = [Object.entries(changes), Object.entries(changes).filter(isOfShape)];
  if (shape.length === 0) return changes;
  const others = Object.fromEntries(all.filter((change) => !isOfShape(change)));
  return { ...others, bookShape: { ...bookShape, ...(Object.fromEntries(shape) as Settings["bookShape"]) } };
}
