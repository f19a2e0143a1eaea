// The columns of the tables that tell what assets are worth: past sales, and residual values.
import { meanings, patterns } from "../names/lexicon";
import { type DeclaredField, POSITIVE } from "./declared";

export const SALE_FIELDS = {
  "sale-price": {
    label: "sale price",
    kind: "part",
    called:
      "sale price, sales price, selling price, sold price, price sold, sold for, sale amount, proceeds, hammer price, " +
      "auction price, resale price, resale value, used price, precio de venta, preco de venda, prix de vente, " +
      "verkaufspreis, verkaufserlos, price, precio, preco, prix, preis",
    weak: patterns("purchase, purchase value, residual, residual value, kept, kept value"),
    allows: meanings("asset amount forced purchase"),
    valid: POSITIVE,
  },
  cost: {
    label: "cost",
    kind: "money",
    called:
      "new price, price new, price when new, cost new, new cost, original price, original cost, original value, " +
      "purchase price, acquisition cost, value at origination, msrp, precio nuevo, precio de compra, preco novo, " +
      "preco de compra, prix neuf, prix d achat, neupreis, kaufpreis, anschaffungskosten, cost, coste, costo, custo, cout",
    weak: patterns("value, valor, price"),
    allows: meanings("asset amount original list"),
    valid: POSITIVE,
    example: "30000",
  },
  "sale-age": {
    label: "age at sale",
    kind: "time",
    called:
      "months held, years held, months owned, years owned, months in service, years in service, age at sale, sale age, exit age",
    clear: [patterns("age")],
    allows: meanings("asset forced"),
  },
  "purchase-date": {
    label: "date of purchase",
    kind: "date or year",
    called:
      "purchase, purchased, bought, acquired, acquisition, originated, origination, compra, achat, kaufdatum, " +
      "in service, first registration, first registered, registration date, model year, erstzulassung, baujahr",
    weak: patterns("year, start"),
    allows: meanings("asset"),
  },
  "sale-date": {
    label: "date of sale",
    kind: "date or year",
    called:
      "sale date, date of sale, sale year, year of sale, sale month, sold, auction date, disposal, disposed, venta, venda, vente, verkaufsdatum",
    weak: patterns("date, purchase, forced"),
    example: "2025-06-30",
  },
} satisfies Record<string, DeclaredField>;

/** A residual table often has no names at all, so its columns are known by their figures. It may also need a `cost`. */
export const RESIDUAL_FIELDS = {
  residual: { label: "residual values", kind: "residual" },
  "first-age": { label: "age at the young end", kind: "time" },
} satisfies Record<string, DeclaredField>;
