/** A sum as a headline gives it: "9,510", "411,000", "31.6 million". */
export function roundMoney(amount: number): string {
  const isLarge = Math.abs(amount) >= 999_500;
  return amount.toLocaleString("en-US", {
    maximumSignificantDigits: 3,
    ...(isLarge && { minimumSignificantDigits: 3, notation: "compact", compactDisplay: "long" }),
  });
}
