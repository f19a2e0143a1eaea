/** A seeded generator of numbers between two bounds (Park and Miller's). */
export function seededRandom(seed) {
  let state = seed;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + ((high - low) * state) / 2147483647;
  };
}
