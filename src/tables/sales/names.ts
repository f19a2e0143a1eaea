// What the columns of a table of sales are called. A name that is not clear is at most a guess.
import { namesAge } from "../spans";
import { anyOf } from "../words";

const namesAnother = anyOf(
  "fee, fees, tax, repair, repairs, reconditioning, reserve, asking, estimate, estimated, expected, forecast, book, " +
    "per, loan, balance, customer, borrower, buyer, driver, owner, stock, inventory, listing, current, today",
);
const clear = (phrases: string, alone?: RegExp) => {
  const isNamed = anyOf(phrases);
  return (words: string) => (isNamed(words) || alone?.test(words) === true) && !namesAnother(words);
};

export const namesCost = clear(
  "new price, price new, price when new, cost new, new cost, original price, original cost, original value, " +
    "purchase price, acquisition cost, value at origination, msrp, precio nuevo, precio de compra, preco novo, " +
    "preco de compra, prix neuf, prix d achat, neupreis, kaufpreis, anschaffungskosten",
  /^(cost|coste|costo|custo|cout)( usd| eur| gbp)?$/,
);
export const hintsAtCost = anyOf("cost, value, price, valor, valeur, wert, precio, preco, prix, preis");

const namesSale = clear(
  "sale price, sales price, selling price, sold price, price sold, sold for, sale amount, proceeds, hammer price, " +
    "auction price, resale price, resale value, used price, precio de venta, preco de venda, prix de vente, " +
    "verkaufspreis, verkaufserlos",
  /^(price|precio|preco|prix|preis)( usd| eur| gbp)?$/,
);
export const namesPrice = (words: string): boolean => namesSale(words) && !namesCost(words);
export const hintsAtPrice = anyOf("price, sale, sold, recovered, recovery, residual, retention, kept, share");

const namesHolding = anyOf("months held, years held, months owned, years owned, months in service, years in service");
export const namesSaleAge = (words: string): boolean =>
  (namesAge(words) || namesHolding(words)) && !namesAnother(words) && !namesPurchase(words);

const namesPurchase = anyOf(
  "purchase, purchased, bought, acquired, acquisition, originated, origination, compra, achat, kaufdatum",
);
const namesBirth = anyOf(
  "in service, first registration, first registered, registration date, model year, erstzulassung, baujahr",
);
export const namesStart = (words: string): boolean => namesPurchase(words) || namesBirth(words);
export const namesEnd = anyOf("sale, sold, auction, disposal, disposed, venta, venda, vente, verkaufsdatum");

export const namesRepossession = (words: string): boolean =>
  /\b(repo|repossess\w*|charge ?off|written off)\b/.test(words);
