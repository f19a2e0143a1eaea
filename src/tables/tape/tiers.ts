// The tiers of a numeric column, such as a score, that is cut into bands.

/** From the lowest. Each band starts at its bound. */
export function bandNames(bounds: readonly number[]): string[] {
  const upper = bounds.map((bound, index) =>
    index + 1 < bounds.length ? `${bound} to under ${bounds[index + 1]}` : `${bound} or more`,
  );
  return [`Under ${bounds[0]}`, ...upper];
}

/** The index in `bandNames`. */
export const bandOf = (bounds: readonly number[], value: number): number =>
  bounds.filter((bound) => value >= bound).length;

/** The band that a person means by "680", "680-699", "740+" or "<680". Any other name is left as it is. */
export function bandMeantBy(name: string, bounds: readonly number[]): string {
  if (bandNames(bounds).includes(name)) return name;
  const [from, to] = (name.match(/\d+(\.\d+)?/g) ?? []).map(Number);
  if (/^\s*(<|under|below|less)/i.test(name)) return from === bounds[0] ? bandNames(bounds)[0] : name;
  const band = to !== undefined && from < bounds[0] ? 0 : bounds.indexOf(from) + 1;
  const isWhole = (band > 0 || to !== undefined) && !(Math.abs(bounds[band] - to) > 1);
  return isWhole ? bandNames(bounds)[band] : name;
}
