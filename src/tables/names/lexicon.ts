// What each word in a header means, in English, Spanish, Portuguese, French and German. Words are spelled as `wordsOf`
// gives them. A word may stand under several meanings, a phrase wins over its words, and compounds are split.

const YEAR_WORDS =
  "year, years, yr, yrs, annual, annually, yearly, annum, pa, p a, ano, anos, anual, a a, aa, an, ans, annee, annees, " +
  "annuel, annuelle, jahr, jahre, jahren, jahres, jahrlich, jahrliche, jahrlicher, jaehrlich";
const MONTH_WORDS =
  "month, months, monthly, mo, mos, mth, mths, mnths, mthly, pm, p m, pcm, mes, meses, mensual, mensuales, mensal, " +
  "mensais, a m, am, mois, mensuel, mensuelle, monat, monate, monaten, monats, monatlich, monatliche, monatlicher, mtl";
const MONTHLY_PAYMENT = "mensualite, mensualites, mensualidad, mensalidade, monatsrate, emi";
const DEBT_TODAY = "restschuld, restsaldo, encours, crd, capital restant du, capital vivo, payoff, owed, owing";
const MONTHS_ON_BOOK = "mob, months on book, months on books";

export const LEXICON = {
  // Things
  loan:
    "loan, loans, ln, credit, finance, financing, facility, note, contract, agreement, account, acct, acc, deal, " +
    "exposure, underlying exposure, receivable, application, app, hp, prestamo, credito, contrato, operacion, cuenta, " +
    "financiacion, financiamiento, solicitud, emprestimo, financiamento, operacao, conta, proposta, pret, contrat, " +
    "dossier, financement, emprunt, compte, darlehen, kredit, vertrag, finanzierung, konto, loan or lease",
  lease: "lease, leasing",
  asset:
    "asset, vehicle, veh, car, auto, collateral, coll, collat, equipment, equip, security, machine, truck, unit, goods, " +
    "vehiculo, coche, carro, bien, garantia, activo, equipo, unidad, veiculo, bem, viatura, automovel, equipamento, " +
    "vehicule, voiture, materiel, garantie, fahrzeug, fzg, kfz, objekt, sicherheit, sicherheiten",
  interest: "interest, int, interes, intereses, juro, juros, interet, interets",

  // Money
  amount: "amount, amt, amnt, sum, size, monto, importe, cuantia, montante, montant, mt, mnt, betrag, summe, hohe",
  financed:
    "financed, amt fin, amount fin, fin amt, fin amount, funded, funding, disbursed, disbursement, disbursal, advanced, advance, borrowed, lent, granted, " +
    "financiado, financiar, desembolsado, desembolso, otorgado, concedido, prestado, liberado, contratado, " +
    "emprestado, emprunte, prete, accorde, octroye, finanziert, finanzierter, auszahlung",
  principal: "principal, prin, princ, capital, kapital",
  approved: "approved, sanctioned, requested, solicitado, aprobado, aprovado, demande, beantragt, beantragter",
  balance: `balance, closing balance, bal, upb, saldo, solde, ${DEBT_TODAY}`,
  value: "value, val, worth, valeur, wert, zeitwert, fmv, nbv",
  /** Spanish and Portuguese say it of any sum of money. */
  valor: "valor, vlr, vl",
  valuation:
    "valuation, appraisal, appraised, avaluo, tasacion, valoracion, avaliacao, evaluation, expertise, bewertung",
  market:
    "market, fair, book, retail, wholesale, estimated, est, nada, kbb, black book, blue book, fmv, nbv, mercado, " +
    "comercial, venal, fipe, marche, venale, argus, markt, buch",
  price:
    "price, cost, otr, ex showroom, on road, on the road, precio, costo, coste, preco, custo, prix, cout, preis, " +
    "anschaffungskosten, msrp, rrp, pvp, invoice, factura",
  purchase:
    "purchase, purch, sale, sales, selling, cash, acquisition, compra, venta, contado, venda, aquisicao, achat, vente, " +
    "kauf, bar, anschaffung, ttc",
  list: "list, msrp, rrp, sticker, lista, tabela, catalogue, listen",
  down:
    "down, down payment, down pmt, down pyt, deposit, dp, enganche, entrada, cuota inicial, pago inicial, anticipo, " +
    "apport, apport personnel, acompte, anzahlung",
  payment:
    "payment, repay, pmt, pymt, pyt, paymt, repayment, instalment, installment, inst, instal, rental, rent, p i, cuota, pago, " +
    `parcela, prestacao, pagamento, echeance, loyer, paiement, versement, remboursement, zahlung, ${MONTHLY_PAYMENT}`,
  balloon:
    "balloon, baloon, bullet, gfv, gmfv, mgfv, gmv, guaranteed future value, guaranteed minimum future value, " +
    "lump sum, globo, cuota globo, cuoton, balon, balao, ballon, schlussrate, ballonrate, zielrate, restrate, " +
    "abschlussrate, schlusszahlung, valor futuro garantizado, vfg, vfmg",
  final: "final, finale",
  /** The final one, or the most recent. */
  last: "last, ultima, ultimo, derniere, dernier, letzte",
  residual:
    "residual, resid, rv, residuelle, residuel, restwert, vr, vrg, buyout, buy out, buy back, ruckkauf, recompra, purchase option, option to buy, " +
    "option to purchase, option d achat, opcion de compra, opcao de compra, valeur de rachat, future value, fv",
  /** What makes the amount more or less than the price less the down payment. */
  extra:
    "trade, trade in, tradein, part exchange, px, negative equity, tax, taxes, vat, fee, fees, insurance, warranty, " +
    "rebate, add ons, reprise, frais, assurance, tva, seguro, comision, impuesto, impuestos, iva, iof, tarifa, " +
    "gebuhr, gebuhren, versicherung, inzahlungnahme, mwst",

  // Ratios
  kept: "kept, retained, retention, resale, percent good",
  lost: "loss, losses, lost, decline, declines, drop, perdida, perda, perte, verlust",
  ltv:
    "ltv, oltv, lvr, loan to value, loan to val, loan value ratio, loan to cost, ltc, beleihungsauslauf, " +
    "beleihungsquote, quotite, relacion prestamo valor",
  advanceRate: "advance rate, cltv, combined ltv, porcentaje financiado, percentual financiado, finanzierungsquote",
  rate: "rate, rt, tasa, taxa, tx, taux, satz, tipo de interes, tipo interes, tipo nominal, tipo anual",
  interestRate:
    "apr, annual percentage rate, coupon, roi, ir, tin, tna, tan, tae, taeg, teg, tea, ear, aer, tem, zins, zinsen, " +
    "sollzins, taux debiteur",
  nominal:
    "nominal, tipo nominal, nominale, nominaler, reducing, reducing balance, simple, tin, tna, tan, sollzins, taux debiteur",
  effective:
    "effective, eff, efectiva, efectivo, efetiva, effectif, effektiv, effektiver, tae, taeg, teg, tea, ear, aer",
  flat: "flat, add on, addon, plana",
  factor: "factor, fator, coefficient, coeficiente, faktor, lrf",
  moneyFactor: "money factor, mf",
  depreciation:
    "depreciation, depr, deprec, dep, depreciacion, depreciacao, desvalorizacao, decote, wertverlust, abschreibung",
  default: "default, defaults, cdr, incumplimiento, impago, inadimplencia, defaut, ausfall",
  chance: "pd, probability, prob, probabilidad, probabilidade, probabilite, wahrscheinlichkeit",
  discount: "discount, haircut, descuento, desconto, desagio, abschlag",
  forced: "repo, repossession, liquidation, auction, forced, remate, subasta, leilao, verwertung",

  // Time
  term: "term, terms, trm, tenor, tenure, duration, length, nper, plazo, duracion, prazo, duree, laufzeit",
  period: "period, periods, periodic, periodo, periode, zeit",
  payments:
    "payments, pmts, repayments, instalments, installments, rentals, emis, nper, cuotas, pagos, mensualidades, " +
    "parcelas, prestacoes, pagamentos, echeances, loyers, paiements, versements, raten, zahlungen",
  frequency:
    "frequency, freq, schedule, periodicity, frecuencia, periodicidad, frequencia, periodicidade, frequence, periodicite, " +
    "zahlweise, zahlungsweise, rhythmus, turnus, interval, intervall, cycle",
  amortisation: "amortisation, amortization, amort, amortizacion, amortizacao, amortissement",
  interestOnly: "interest only, io, i o, solo intereses, tilgungsfrei, tilgungsfreie, in fine",
  deferral: "deferral, deferment, deferred, holiday, moratorium, diferimiento, differe, stundung, zahlpause",
  grace: "grace, gracia, carencia, franchise, karenz",
  age: `age, ${MONTHS_ON_BOOK}, edad, antiguedad, idade, anciennete, alter`,
  elapsed:
    `elapsed, seasoning, seasoned, on book, on books, since, ${MONTHS_ON_BOOK}, transcurridos, transcurrido, ` +
    "decorridos, decorrido, ecoules, ecoulee, abgelaufen, abgelaufene",
  paid: "paid, made, pagadas, pagados, pagado, pagas, pago total, payees, payes, gezahlte, bezahlt",
  remaining:
    "remaining, rem, remain, left, to maturity, to run, to go, outstanding, os, unpaid, restante, restantes, pendiente, " +
    "pendientes, remanente, remanescente, insoluto, devedor, restant, restants, rest, verbleibende, offener, " +
    `duree residuelle, plazo residual, prazo residual, ${DEBT_TODAY}`,
  date: "date, dt, fecha, data, datum",
  start:
    "start, started, originated, inception, booking, booked, issue, issued, open, opened, signed, inicio, apertura, " +
    "formalizacion, alta, otorgamiento, contratacao, concessao, debut, octroi, deblocage, beginn, abschluss",
  end:
    "end, ending, until, maturity, mat, matures, expiry, expiration, closing balance, vencimiento, termino, vencimento, fim, " +
    "fin, ende, falligkeit",
  report:
    "report, reporting, as of, as at, asof, cut off, cutoff, pool cut off, snapshot, extract, month end, corte, " +
    "reporte, data base, data de referencia, data referencia, posicao, arrete, situation, stichtag, bericht",
  /** The end of the period itself, where a plain "report date" may be the day of filing. */
  periodEnd:
    "as of, as at, asof, cut off, cutoff, pool cut off, snapshot, month end, corte, data base, arrete, stichtag",
  original:
    "original, orig, origination, inception, at start, at funding, at signing, initial, inicial, originacion, origen, originacao, initiale, origine, ursprung, " +
    "ursprunglich, ursprungliche, ursprunglicher, anfang, oltv, when new, neupreis",
  opening: "opening, beginning, begin, starting",
  current:
    "current, curr, cur, today, todays, now, latest, updated, present, actual, hoy, vigente, atual, actuel, actuelle, " +
    "aktuell, aktuelle, aktueller, zeitwert, nbv, net book, depreciated, indexed",
  modelYear:
    "model year, year model, year of manufacture, manufacture year, build year, year built, year of registration, " +
    "registration year, yom, ano modelo, ano del modelo, ano fabricacao, ano de fabricacao, annee modele, millesime, " +
    "baujahr, modelljahr, erstzulassung",
  condition: "new, used, condition, nuevo, usado, novo, neuf, occasion, neu, gebraucht, zustand",

  // Units
  month: `${MONTH_WORDS}, ${MONTHLY_PAYMENT}, ${MONTHS_ON_BOOK}, mensualidades, tem`,
  year: `${YEAR_WORDS}, annualised, annualized, tipo anual, 12m, apr, annual percentage rate, tin, tna, tan, tae, taeg, teg, tea, ear, aer, cdr, sollzins`,
  week: "week, weeks, weekly, wk, wks, semana, semanas, semanal, semaine, semaines, hebdomadaire, woche, wochen",
  fortnight: "fortnight, fortnights, fortnightly, biweekly, bi weekly, catorcenas, catorcenal",
  quarter: "quarter, quarters, quarterly, qtr, qtrs, trimestre, trimestres, trimestral, trimestriel, quartal, quartale",
  day: "day, days, daily, dia, dias, jour, jours, tag, tage, tagen",
  /** Distance or hours of work, where an age might stand. */
  usage: "mileage, odometer, odo, km, kms, kilometres, kilometers, hours, hrs",
  /** Months or millions. */
  m: "m, mm",
  percent: "percent, percentage, pct, pc, perc, porcentaje, percentual, pourcentage, prozent, ratio, decimal, fraction",
  basisPoints: "bp, bps, basis points",
  thousands:
    "k, 000, 000s, 1000, 1000s, thousand, thousands, miles, mil, milhares, milliers, tsd, tausend, teur, " +
    "keur, kusd",
  lakhs: "lakh, lakhs, lac, lacs",
  millions: "mn, mio, million, millions, millones, milhoes, millionen, meur",
  cents: "cents, pence, centavos, centimos, centimes",

  // Qualifiers
  id: "id, identifier, ref, reference, key, uid, identificador, referencia, folio, identifiant, kennung",
  number: "no, num, nbr, nr, nro, number, numero, nummer",
  count: "count, n, nb, nombre, cantidad, quantidade, qtd, qtde, anzahl",
  code: "code, cod, codigo",
  /** Against the period before. */
  change: "change, yoy, year on year, previous, prior",
  total: "total, totale, gesamt",
  scheduled: "scheduled, sched, regular,  contractual, due, expected, agreed, level, optional, stated",
  customer: "customer, cust, borrower, client, cliente, obligor, applicant, kunde, kunden",
  /** Says nothing. */
  filler:
    "the, of, at, in, on, per, for, to, or, and, s, de, del, la, el, en, al, por, a, do, da, dos, das, em, ao, du, des, " +
    "d, l, le, par, der, im, pro, bei, zum, net, neto, liquido, netto, fixed, fija, fixa, fixe, gebundener, unique, " +
    "details, info",
  /** A column with such a word holds none of the figures that are read, whatever else its name says. */
  other:
    "type, flag, indicator, ind, status, source, method, name, description, desc, category, class, band, bucket, tier, " +
    "grade, group, pool, batch, trust, channel, product, segment, rank, score, fico, rating, bureau, income, salary, " +
    "revenue, turnover, debt, dti, pti, dscr, savings, limit, employment, employed, job, residence, address, zip, " +
    "postcode, postal, state, region, country, city, phone, branch, dealer, broker, supplier, originator, servicer, " +
    "lender, officer, employee, vin, plate, serial, make, model, manufacturer, mileage, odometer, odo, km, " +
    "kms, hours, engine, weight, margin, spread, markup, index, base, buy, cap, floor, ceiling, max, maximum, min, " +
    "minimum, reset, change, adjustment, teaser, penalty, late, arrears, delinquent, delinquency, past, overdue, dpd, " +
    "missed, prepayment, prepayments, prepaid, charge, charges, charged, chargeoff, written, write, loss, losses, " +
    "recovery, recovered, recoveries, proceeds, provision, ecl, ead, lgd, allowance, accrued, accumulated, cumulative, " +
    "to date, ytd, collected, received, payable, repayable, commission, reserve, profit, gross profit, front gross, " +
    "back gross, subsidy, subvention, yield, irr, funds, fx, exchange, currency, ccy, next, first, previous, prior, " +
    "average, avg, critical, highest, headroom, shortfall, equity, birth, compounding, securitisation, securitised, " +
    "filing, filed, submitted, dob, born, securitization, securitized, extension, extended, servicing, expense, expenses, " +
    "tipo, estado, ingreso, ingresos, salario, mora, moratoria, atraso, vencido, margen, kilometraje, sucursal, " +
    "concesionario, marca, modelo, cambio, cat, renda, multa, quilometragem, loja, cet, " +
    "revenu, revenus, salaire, retard, impayes, marge, kilometrage, marque, modele, statut, agence, " +
    "einkommen, gehalt, verzug, ruckstand, kilometer, kilometerstand, laufleistung, handler, marke, modell, plz, art",
} as const;

/** "called …" is the meaning of the phrases that a field's own row lists. */
export type Meaning = keyof typeof LEXICON | `called ${string}`;

/** A name, as the meanings that it must have. */
export type Pattern = readonly Meaning[];

type Typos<Text extends string> = Text extends `${infer First}, ${infer Rest}`
  ? Typos<First> | Typos<Rest>
  : Text extends `${infer First} ${infer Rest}`
    ? Typos<First> | Typos<Rest>
    : Exclude<Text, keyof typeof LEXICON>;
/** Text with a word that is no meaning fails to compile, and the error names the word. */
type Spelled<Text extends string> = Text & ([Typos<Text>] extends [never] ? unknown : { notInLexicon: Typos<Text> });

/** From text such as "loan amount original". */
export const meanings = <Text extends string>(text: Spelled<Text>): Pattern => text.split(" ") as Meaning[];

/** From texts such as "loan id, loan number": commas part the names. */
export const patterns = <Text extends string>(...texts: Spelled<Text>[]): readonly Pattern[] =>
  texts.flatMap((text) => text.split(", ")).map((name) => name.split(" ") as Meaning[]);
