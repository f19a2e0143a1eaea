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

export const YEAR_WORDS =
  "year, years, yr, yrs, annual, annually, yearly, annum, pa, p a, ano, anos, anual, a a, aa, an, ans, annee, annees, " +
  "annuel, annuelle, jahr, jahre, jahren, jahres, jahrlich, jahrliche, jahrlicher, jaehrlich";
export const MONTH_WORDS =
  "month, months, monthly, mo, mos, mth, mths, mnths, mthly, pm, p m, pcm, mes, meses, mensual, mensuales, mensal, " +
  "mensais, a m, am, mois, mensuel, mensuelle, monat, monate, monaten, monats, monatlich, monatliche, monatlicher, mtl";

export const namesYears = anyOf(YEAR_WORDS);
export const namesMonths = anyOf(MONTH_WORDS);
