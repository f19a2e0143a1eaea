// The currency that a cell names beside its number.
import { contentOf } from "../../cells/cell";

const CURRENCY_CODES =
  "AED ARS AUD BDT BGN BHD BOB BRL BWP CAD CHF CLP CNY COP CRC CZK DKK DOP DZD EGP ETB EUR GBP GHS GTQ HKD HNL HRK " +
  "HUF IDR ILS INR IQD ISK JMD JOD JPY KES KHR KRW KWD KZT LKR MAD MMK MNT MUR MXN MYR MZN NAD NGN NIO NOK NPR NZD " +
  "OMR PAB PEN PHP PKR PLN PYG QAR RMB RON RSD RUB RWF SAR SEK SGD THB TND TRY TTD TWD TZS UAH UGX USD UYU UZS VES " +
  "VND XAF XOF ZAR ZMW";
const CURRENCY_WORDS =
  "Rs Rp RM kr Fr SFr zł Kč Ft lei лв руб грн Ksh Tsh Ush Tk TL Bs Gs Dh Dhs FCFA CFA S/ 元 円 원 บาท đ euro euros " +
  "dollar dollars dólares pound pounds peso pesos real reais soles rupee rupees franc francs yen yuan baht rand naira";
export const CURRENCIES = `${CURRENCY_CODES} ${CURRENCY_WORDS}`.split(" ");

const CURRENCY = `(?:[a-z]{0,3}\\p{Sc}|${CURRENCIES.join("|")})\\.?`;
const CURRENCY_BEFORE = new RegExp(`^([-−(]?)\\s*(?:(?:${CURRENCY}\\s*){1,2}|[RQ]\\s*(?=\\d))`, "iu");
const CURRENCY_AFTER = new RegExp(`\\s*(?:${CURRENCY}\\s*){1,2}(\\)?)$`, "iu");

const SAME_CURRENCY: Readonly<Record<string, string>> = {
  "€": "EUR",
  "£": "GBP",
  "₹": "INR",
  Rs: "INR",
  R$: "BRL",
  US$: "USD",
};

export const withoutCurrency = (text: string): string =>
  text.replace(CURRENCY_BEFORE, "$1").replace(CURRENCY_AFTER, "$1");

/** As a code, where the sign stands for one currency alone. */
export function currencyIn(cell: unknown): string | undefined {
  const content = contentOf(cell);
  const match = typeof content === "string" && (CURRENCY_BEFORE.exec(content) ?? CURRENCY_AFTER.exec(content));
  const written = match ? match[0].replace(/[-−().\s]/g, "") : undefined;
  return written && (SAME_CURRENCY[written] ?? written.toUpperCase());
}

/** The currency of a sum, by its text or its number format. */
export function currencyOfSum(cell: unknown): string | undefined {
  const format = (cell as { numberFormat?: string } | null)?.numberFormat;
  const [, inBrackets, sign] = /\[\$([^\]-]+)|(\p{Sc})/u.exec(format?.replace(/\[\$-[^\]]*\]/g, "") ?? "") ?? [];
  return currencyIn(format ? `${inBrackets ?? sign ?? ""}1` : cell);
}

/** The currency that a cell such as "EUR" or "€" names by itself. */
export const currencyNamed = (text: string): string | undefined =>
  withoutCurrency(`${text} 1`) === "1" ? currencyIn(`${text} 1`) : undefined;

/** The dollar sign is that of many currencies. */
export function isSameCurrency(one: string, other: string): boolean {
  return (
    one === other || ([one, other].includes("$") && /^([A-Z]{2}D|MXN|ARS|CLP|COP|BRL)$/.test(one === "$" ? other : one))
  );
}

/** The different currencies among these, where "$" beside "USD" is none. */
export function differentCurrencies(currencies: readonly (string | undefined)[]): string[] {
  const all = [...new Set(currencies.flatMap((currency) => currency ?? []))];
  return all.filter(
    (currency) => !(currency === "$" && all.some((other) => other !== "$" && isSameCurrency(other, "$"))),
  );
}
