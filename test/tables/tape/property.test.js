// Known loans under random headers, units, orders and decoys come back as those loans, or as a question.
import fc from "fast-check";
import { asText, asWritten, CELLS, expected, tapeOf } from "../../support/knownLoans";
import { readRows } from "../../support/readRows";

const among = (list) => fc.constantFrom(...list.split(" | "));

const CLEAR = {
  id: "Loan ID=id | Account number=number | Contrato=id | Vertragsnummer=number | N° dossier=id",
  amount:
    "Loan amount=amount | Amount financed=negative | Original balance (000)=amountK | Monto financiado=amount | Valor financiado=amount | " +
    "Montant financé=amount | Darlehensbetrag=amount",
  value:
    "Vehicle value=value | Asset cost=value | Original LTV=ltv | Precio=value | Valor do bem=value | Kaufpreis (TEUR)=valueK | " +
    "Prix du véhicule=value",
  rate:
    "APR=apr | APR=apr% | Annual interest rate=aprText | Rate per month=monthly | Tasa mensual=monthly | Effective annual rate=effective | " +
    "Flat rate p.a.=flat | Rate factor=factor | Money factor=moneyFactor | Sollzins=apr% | Taux annuel=apr%",
  term: "Term (months)=months | Tenor (years)=years | Plazo en meses=months | Laufzeit in Jahren=years | Durée (mois)=months",
  balloon: "Balloon=balloon | Balloon amount=balloon | Schlussrate=balloon | Cuota final=balloon",
};
/** Weak, foreign, or silent about the unit. */
const UNCLEAR = {
  id: "Dossiernummer=id | 编号=number",
  amount:
    "Balance=amount | Loan=amount | Monto=amount | Importo=amount | Loan amount=amountK | 贷款金额=amount | Net exposure=amount",
  value: "Collateral=value | Valore=value | Advance rate=ltv | Стоимость=value | Vehicle value=valueK",
  rate: "Rate=apr% | Rate=monthly | Interest=apr | Taxa=monthly | Lease rate=moneyFactor | Factor=factor | Rente=apr% | Yield=apr%",
  term: "Term=months | Term=years | Tenure=weeks | Payments=months | Period=months | Durata=months",
  balloon:
    "Residual=balloon | Balloon amount=balloonOrBlank | RV=balloonOrBlank | Balloon %=balloon% | Maxirata=balloon | Last payment=balloon",
};
const DECOYS =
  "Current balance=balance | Remaining term=remaining | Months on book=age | Current value=valueNow | Current LTV=ltvNow | Buy rate=buyRate | " +
  "Rate cap=cap | Margin=margin | Reset interval=reset | Origination fee=fee | Borrower income=income | Credit score=score | Customer age=adult | " +
  "Total interest=interest | Total repayable=repayable | Odometer=half | Months in arrears=few | Dealer=name | Model year=year | " +
  "Funded date=start | Payment=payment | Restschuld=balance | Ingresos=income";

const STYLES = [
  (name) => name,
  (name) => name.toUpperCase().replace(/ /g, "_"),
  (name) => ` ${name.toLowerCase().replace(" ", "\n")} `,
  (name) => name.replace(/ (\p{L})/gu, (_, letter) => letter.toUpperCase()),
];

const loans = fc
  .array(
    fc.record({
      value: fc.integer({ min: 90, max: 900 }).map((hundreds) => hundreds * 100),
      ltv: fc.integer({ min: 55, max: 130 }),
      apr: fc.integer({ min: 390, max: 2400 }).map((points) => points / 1e4),
      months: fc.constantFrom(24, 36, 48, 60, 72, 84),
      age: fc.integer({ min: 3, max: 20 }),
      balloon: fc.constantFrom(0, 0, 0.25, 0.4),
    }),
    { minLength: 5, maxLength: 20 },
  )
  .map((all) =>
    all.map((loan, index) => {
      const amount = (loan.value * loan.ltv) / 100;
      return { ...loan, index, amount, balloon: Math.round(loan.balloon * amount), perYear: 12 };
    }),
  );

function tapes(namesOf) {
  const names = Object.fromEntries(Object.keys(CLEAR).map((figure) => [figure, namesOf(figure)]));
  const decoys = fc.shuffledSubarray(DECOYS.split(" | "), { maxLength: 8 });
  return fc.record({ names: fc.record(names), decoys, loans, hasBalloons: fc.boolean() }).chain((drawn) => {
    const { balloon, ...needed } = drawn.names;
    const known = drawn.loans.map((loan) => (drawn.hasBalloons ? loan : { ...loan, balloon: 0 }));
    const columns = [...Object.values(needed), ...(drawn.hasBalloons ? [balloon] : []), ...drawn.decoys];
    const order = fc.shuffledSubarray(columns, { minLength: columns.length });
    return fc.record({
      order,
      known: fc.constant(known),
      style: fc.constantFrom(...STYLES),
      mark: fc.constantFrom(null, ".", ","),
    });
  });
}

function read({ order, known, style, mark }) {
  const [header, ...body] = tapeOf(order, known);
  const rows = [header.map(style), ...body];
  return readRows(mark ? asText(rows, mark) : rows);
}

const numRuns = fc.readConfigureGlobal().numRuns / 2;

test("under clear names they are read, with no question", () => {
  fc.assert(
    fc.property(
      tapes((figure) => among(CLEAR[figure])),
      (tape) => {
        const reading = read(tape);
        expect(reading.questions).toEqual([]);
        expect(asWritten(reading)).toMatchObject(expected(tape.known));
      },
    ),
    { numRuns },
  );
});

test("under any names they are read rightly or asked about", () => {
  const outcomes = { read: 0, asked: 0 };
  const names = (figure) =>
    fc.oneof({ weight: 3, arbitrary: among(CLEAR[figure]) }, { weight: 1, arbitrary: among(UNCLEAR[figure]) });
  fc.assert(
    fc.property(tapes(names), (tape) => {
      const reading = read(tape);
      outcomes[reading.result ? "read" : "asked"]++;
      // Where nothing says or shows that the sums are thousands, the results are in thousands too.
      const isSilent = tape.order.includes("Loan amount=amountK");
      const wanted = expected(tape.known).map(({ amount, ...rest }) => (isSilent ? rest : { amount, ...rest }));
      if (reading.result) expect(asWritten(reading)).toMatchObject(wanted);
    }),
    { numRuns: 2 * numRuns },
  );
  expect(Math.min(outcomes.read, outcomes.asked)).toBeGreaterThan(numRuns / 4);
});

test("whatever the columns hold, an answer on offer settles its question", () => {
  const named = [CLEAR, UNCLEAR]
    .flatMap(Object.values)
    .concat(DECOYS)
    .flatMap((list) => list.split(" | "));
  const header = fc.constantFrom(
    ...named.map((column) => column.split("=")[0]),
    "Down payment",
    "Frequency",
    "IO months",
    "Report date",
    "",
  );
  const muddled = fc.tuple(header, fc.constantFrom(...Object.keys(CELLS), "n/a", "Y")).map((pair) => pair.join("="));
  const muddle = fc.record({
    tape: tapes((figure) => among(`${CLEAR[figure]} | ${UNCLEAR[figure]}`)),
    more: fc.array(muddled, { maxLength: 4 }),
  });
  let answered = 0;
  fc.assert(
    fc.property(muddle, fc.nat(2), fc.nat(6), ({ tape, more }, dropped, pick) => {
      const rows = tapeOf([...tape.order.slice(dropped), ...more], tape.known);
      let [answers, reading] = [[], readRows(rows)];
      for (let step = 0; step < 12 && reading.questions[0]?.choices.length > 0; step++) {
        const [{ text, choices }] = reading.questions;
        answers = [...answers, ...choices[pick % choices.length].answers];
        reading = readRows(rows, answers);
        answered++;
        expect(reading.questions.map((question) => question.text)).not.toContain(text);
      }
    }),
    { numRuns: numRuns / 2 },
  );
  expect(answered).toBeGreaterThan(numRuns / 2);
});
