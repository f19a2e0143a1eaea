// The words of a column's name.

/** "originalLoanAmount" and "ORIGINAL_LOAN_AMOUNT ($)" both become "original loan amount". */
export function wordsOf(name: string): string {
  return name
    .replace(/#|\bn\.?\s?[°º]/gi, " no ")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z\d])|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4")
    .toLowerCase()
    .replace(/ß/g, "ss")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** Tests words for any phrase of a list such as "year, years, p a". */
export function anyOf(list: string): (words: string) => boolean {
  const phrases = list.split(", ").map((phrase) => ` ${phrase} `);
  return (words) => phrases.some((phrase) => ` ${words} `.includes(phrase));
}
