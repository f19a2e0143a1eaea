// Made-up tapes, headed as lenders head theirs.
import { asText, asWritten, expected, LOANS, tapeOf, withBalloons, withFrequencies } from "../../support/knownLoans";
import { readRows } from "../../support/readRows";

const BALLOONS = withBalloons(LOANS);
const MIXED = withFrequencies(LOANS);
const WEEKLY = LOANS.map((loan) => ({ ...loan, perYear: 52 }));
const PLAIN = "Loan ID=id | Loan amount=amount | Vehicle value=value | APR=apr% | Term=months";
const without = (...headers) =>
  PLAIN.split(" | ")
    .filter((column) => !headers.includes(column.split("=")[0]))
    .join(" | ");

const ABS_EE =
  "assetTypeNumber=ACME | assetNumber=number | reportingPeriodBeginningDate=01-01-2026 | reportingPeriodEndingDate=01-31-2026 | " +
  "originatorName=name | originationDate=06/2024 | originalLoanAmount=amount | originalLoanTerm=months | loanMaturityDate=06/2029 | " +
  "originalInterestRatePercentage=apr | interestCalculationTypeCode=1 | originalInterestRateTypeCode=1 | " +
  "originalInterestOnlyTermNumber=zero | originalFirstPaymentDate=07/2024 | underwritingIndicator=true | gracePeriodNumber=few | " +
  "paymentTypeCode=2 | subvented=few | vehicleManufacturerName=name | vehicleModelName=name | vehicleNewUsedCode=1 | " +
  "vehicleModelYear=year | vehicleTypeCode=few | vehicleValueAmount=value | vehicleValueSourceCode=98 | obligorCreditScoreType=FICO | " +
  "obligorCreditScore=score | obligorIncomeVerificationLevelCode=2 | obligorEmploymentVerificationCode=2 | coObligorIndicator=false | " +
  "paymentToIncomePercentage=0.08 | obligorGeographicLocation=TX | assetAddedIndicator=false | remainingTermToMaturityNumber=remaining | " +
  "reportingPeriodModificationIndicator=false | servicingAdvanceMethodCode=1 | reportingPeriodBeginningLoanBalanceAmount=half | " +
  "nextReportingPeriodPaymentAmountDue=payment | reportingPeriodInterestRatePercentage=apr | nextInterestRatePercentage=apr | " +
  "servicingFeePercentage=0.01 | servicingFlatFeeAmount=zero | otherServicerFeeRetainedByServicer=zero | " +
  "otherAssessedUncollectedServicerFeeAmount=zero | scheduledInterestAmount=fee | scheduledPrincipalAmount=fee | " +
  "otherPrincipalAdjustmentAmount=zero | reportingPeriodActualEndBalanceAmount=balance | reportingPeriodScheduledPaymentAmount=realPayment | " +
  "totalActualAmountPaid=payment | actualInterestCollectedAmount=fee | actualPrincipalCollectedAmount=fee | actualOtherCollectedAmount=zero | " +
  "servicerAdvancedAmount=zero | interestPaidThroughDate=01-15-2026 | zeroBalanceEffectiveDate=blank | zeroBalanceCode=blank | " +
  "currentDelinquencyStatus=few | primaryLoanServicerName=name | assetSubjectDemandIndicator=false | repurchaseAmount=half | " +
  "chargedoffPrincipalAmount=half | recoveredAmount=half | modificationTypeCode=blank | paymentExtendedNumber=few | " +
  "repossessedIndicator=false | repossessedProceedsAmount=half";

const ESMA = [
  [1, "Unique Identifier=POOL1"],
  [2, "Original Underlying Exposure Identifier=id"],
  [3, "New Underlying Exposure Identifier=id"],
  [4, "Original Obligor Identifier=number"],
  [6, "Data Cut-Off Date=asOf"],
  [7, "Pool Addition Date=start"],
  [16, "Primary Income=income"],
  [23, "Product Type=HIRP"],
  [24, "Origination Date=start"],
  [25, "Maturity Date=end"],
  [26, "Original Term=months"],
  [28, "Currency Denomination=EUR"],
  [29, "Original Principal Balance=amount"],
  [30, "Current Principal Balance=balance"],
  [31, "Purchase Price=100"],
  [32, "Amortisation Type=FRXX"],
  [33, "Principal Grace Period End Date=ND5"],
  [34, "Scheduled Principal Payment Frequency=MNTH"],
  [35, "Scheduled Interest Payment Frequency=MNTH"],
  [36, "Payment Method=CDTX"],
  [37, "Payment Due=payment"],
  [38, "Balloon Amount=balloon"],
  [39, "Down Payment Amount=down"],
  [40, "Current Interest Rate=apr%"],
  [42, "Current Interest Rate Index Tenor=ND5"],
  [43, "Current Interest Rate Margin=margin"],
  [44, "Interest Rate Reset Interval=reset"],
  [45, "Interest Rate Cap=cap"],
  [46, "Interest Rate Floor=margin"],
  [47, "Number Of Payments Before Securitisation=reset"],
  [48, "Percentage Of Prepayments Allowed Per Year=100"],
  [49, "Prepayment Fee=fee"],
  [52, "Cumulative Prepayments=half"],
  [55, "Year Of Registration=year"],
  [56, "New Or Used=USED"],
  [57, "Energy Performance Certificate Value=EPCA"],
  [59, "Original Loan-To-Value=ltv%"],
  [60, "Original Valuation Amount=value"],
  [61, "Original Residual Value Of Vehicle=half"],
  [62, "Option To Buy Price=ND5"],
  [63, "Securitised Residual Value=half"],
  [64, "Updated Residual Value Of Vehicle=half"],
  [68, "Arrears Balance=zero"],
  [69, "Number Of Days In Arrears=few"],
  [72, "Default Amount=zero"],
  [77, "Sale Price=half"],
  [78, "Deposit Amount=fee"],
];

const ECB =
  "Pool Cut-off Date=asOf | Pool Identifier=POOL1 | Loan or Lease Identifier=id | Originator=name | Borrower Identifier=number | " +
  "Primary Income=income | Amortisation Type=1 | Origination Date=start | Expected Loan or Lease Maturity=end | " +
  "Original Loan or Lease Term=months | Pool Addition Date=start | Original Principal Balance=amount | " +
  "Current Principal Outstanding Balance=balance | Scheduled Payment Due=payment | Scheduled Payment Frequency=1 | " +
  "Down Payment Amount=down | Original Loan to Value=ltv% | Option to Buy Price=ND5 | Interest Rate Reset Interval=reset | " +
  "Current Interest or Discount Rate=apr% | Current Interest Rate Basis=few | Current Interest Rate Margin=margin | " +
  "Discount Rate=margin | Car Manufacturer=name | New or Used Car=1 | Car Valuation at Loan or Lease Origination=value | " +
  "Original Residual Value of Vehicle=half | Arrears Balance=zero | Number of Months in Arrears=few";

describe("a plain tape is read with no question", () => {
  test.each(
    [
      [
        "Acct #=number | Amt Financed=amount | Collateral Value=value | Int Rate=apr% | Orig Term=months | Mo Pmt=realPayment | FICO=score",
      ],
      [
        "ACCOUNT_NO=number | ORIG_BAL=amount | CURR_BAL=balance | VEH_VAL=value | INT_RT=apr | ORIG_TERM=months | REM_TERM=remaining",
      ],
      [
        "loanId=id | principal=amount | assetCost=value | interestRate=apr | termMonths=months | borrowerAge=adult | annualIncome=income",
      ],
      [
        "Agreement No=id | Cash Price=value | Deposit=down | Advance=amount | APR %=apr% | Term (mths)=months | Total Amount Payable=repayable",
      ],
      [
        "Contract=id | Funded Amount=amount | Invoice Price=value | Contract Rate=apr% | Buy Rate=buyRate | Dealer Markup=margin | Term=months",
      ],
      [
        "Loan No.=id | Sanctioned Amount=list | Disbursed Amount=amount | On Road Price=value | ROI=apr% | Tenure=months | EMI=payment",
      ],
      [
        "Ref=id | Original Amount=amount | Appraised Value=value | Coupon=aprText | Tenor (years)=years | Doc Fee=fee | Mileage=half",
      ],
      ["Id=id | Amount=amount | Value=value | Rate=apr | Months=months | Age=adult | Zip=income"],
      [
        "Loan=id | Loan amount ($000)=amountK | Collateral value ($000)=valueK | Rate (bps)=bps | Maturity (months)=months",
      ],
      [
        "Loan ID=id | Net Advance=negative | Original LTV=ltv | Current LTV=ltvNow | Nominal rate=apr% | Length of loan=months",
      ],
      [
        "Deal #=number | Selling Price=value | Cash Down=down | Annual Interest Rate=apr% | No. of Monthly Payments=months",
      ],
      [
        "Loan ID=id | Vehicle value=value | LTV %=ltv% | Effective annual rate=effective | Start date=start | Maturity date=end",
      ],
      ["Lease No=id | Equipment Cost=value | Amount Funded=amount | Money Factor=moneyFactor | Lease Term=months"],
      [
        "Contrato=id | Monto financiado=amount | Valor del vehículo=value | Tasa de interés anual=apr% | Plazo (meses)=months | Cuota=payment | Ingresos=income",
      ],
      [
        "Nº préstamo=number | Capital inicial=amount | Capital pendiente=balance | Precio=value | TIN=apr% | TAE=effective | Plazo=months | Plazo restante=remaining",
      ],
      ["id_operacion=id | precio_vehiculo=value | enganche=down | tasa_anual=apr | plazo_años=years | sucursal=name"],
      [
        "Nº do contrato=id | Valor financiado=amount | Valor do veículo=value | Taxa de juros (a.m.)=monthly | Prazo=months | Valor da parcela=payment | Renda=income",
      ],
      [
        "contrato=id | vlr_financiado=amount | valor_fipe=value | taxa_mensal=monthly | qtd_parcelas=months | valor_parcela=payment | entrada=down",
      ],
      [
        "Contrato=id | Montante=amount | Preço da viatura=value | TAN=apr% | TAEG=feeApr | Prazo (meses)=months | Prestação mensal=payment",
      ],
      [
        "N° de contrat=id | Capital emprunté=amount | Prix d'achat TTC=value | Taux nominal=apr% | TAEG=feeApr | Durée (mois)=months | Capital restant dû=balance | Durée restante=remaining",
      ],
      [
        "Référence=id | Montant du prêt=amount | Valeur du bien=value | Taux d'intérêt=apr% | Nombre de mensualités=months | Frais de dossier=fee",
      ],
      [
        "Vertrags-Nr.=id | Nettodarlehensbetrag=amount | Fahrzeugpreis=value | Sollzinssatz p.a.=apr% | Effektiver Jahreszins=effective | Laufzeit in Monaten=months | Monatsrate=payment",
      ],
      [
        "Kreditnummer=number | Kreditsumme=amount | Fahrzeugwert=value | Zinssatz=apr% | Laufzeit=months | Restlaufzeit=remaining | Restschuld=balance | Kilometerstand=half",
      ],
      [
        "Konto=id | Finanzierungsbetrag (TEUR)=amountK | Kaufpreis (EUR)=value | Effektivzins=effective | Laufzeit (Jahre)=years",
      ],
      [
        `${PLAIN} | Rate cap=cap | Margin=margin | Late fee=fee | Payments past due=few | Grace days=10 | Months employed=adult | Trade-in value=half`,
      ],
      [
        `${PLAIN} | Last payment amount=payment | Next due date=asOf | Total interest=interest | Credit limit=list | Debt=half | Warranty term=36`,
      ],
      [
        `${PLAIN} | Model=name | Year=year | Balloon=zero | Payment frequency=Monthly | Interest only=N | Accumulated depreciation=half`,
      ],
      [`${PLAIN} | Final payment=payment | Current balance=balance | Funded date=start`],
      [`${PLAIN} | Rate type=Fixed | Term unit=Months | Residence=Flat`],
      [`${without("Term")} | Repayment period=months | Periodic payment=payment`],
      [`${PLAIN} | Balloon=balloonOrBlank | Monthly payment=payment`, BALLOONS],
      [`${PLAIN} | Product=PCP | GMFV=balloon | Monthly payment=payment`, BALLOONS],
      [`${PLAIN} | Optional final payment=balloon`, BALLOONS],
      [`${PLAIN} | Balloon (% of amount financed)=balloon%`, BALLOONS],
      [
        "Darlehen=amount | Kaufpreis=value | Zins=apr% | Laufzeit=months | Rate=payment | Schlussrate=balloon",
        BALLOONS,
      ],
      [`${without("APR")} | Monthly payment=payment | Balloon=balloon`, BALLOONS],
      [`${without("Term")} | Term (months)=months | Repayment frequency=frequency | Instalment=payment`, MIXED],
      [`${without("Term")} | No. of instalments=count | Payments per year=perYear`, MIXED],
      [`${without("Term", "APR")} | Weeks=weeks | Weekly payment=payment`, WEEKLY],
      [ABS_EE],
      [ESMA.map(([, column]) => column).join(" | "), BALLOONS],
      [ESMA.map(([code, column]) => column.replace(/.*=/, `AUTL${code}=`)).join(" | "), BALLOONS],
      [ECB],
    ].map(([columns, loans = LOANS]) => [columns, loans]),
  )("%s", (columns, loans) => {
    const rows = tapeOf(columns, loans);
    for (const written of [rows, asText(rows), asText(rows, ",")]) {
      const reading = readRows(written);
      expect(reading.questions).toEqual([]);
      expect(asWritten(reading)).toMatchObject(expected(loans));
    }
  });
});

describe("the tape's own payments and LTVs settle a doubt", () => {
  test.each(
    [
      [`${without("APR")} | APR=feeApr | Interest rate=apr% | Payment=payment`, "APR", 'column F, "Interest rate"'],
      [`${without("APR")} | Taxa=monthly | Parcela=payment`, "APR", "a rate per month"],
      [`${without("Term")} | Term=years | Payment=payment`, "Term", "in years"],
      [
        `${without("Term")} | Term=years | Frequency=Annual | Payment=payment`,
        "Term",
        "in years",
        LOANS.map((loan) => ({ ...loan, perYear: 1 })),
      ],
      [`${without("Loan amount")} | Balance=amount | Payment=payment`, "Loan amount", '"Balance"'],
      [
        `${without("Loan amount")} | Loan amount=list | Amount financed=amount | Payment=realPayment`,
        "Loan amount",
        '"Amount financed"',
      ],
      [`${without("Vehicle value")} | MSRP=list | Sale price=value | LTV=ltv%`, "Collateral value", '"Sale price"'],
      [
        `${without("Vehicle value")} | Vehicle value=list | Purchase price=value | LTV=ltv`,
        "Collateral value",
        '"Purchase price"',
      ],
      [`${PLAIN} | Residual value=balloon | Payment=payment`, "Balloon", '"Residual value"', BALLOONS],
      [`${PLAIN} | Balloon %=balloon% | Payment=payment`, "Balloon", "a share of the amount", BALLOONS],
      [`${without("Term")} | Term=count | Frequency=frequency | Payment=payment`, "Term", "in payments", MIXED],
      [`${without("Term")} | Number of payments=count | Payment=payment`, "Term", "in payments", WEEKLY],
    ].map(([columns, label, said, loans = LOANS]) => [columns, label, said, loans]),
  )("%s", (columns, label, said, loans) => {
    const reading = readRows(tapeOf(columns, loans));
    expect(reading.questions).toEqual([]);
    expect(asWritten(reading)).toMatchObject(expected(loans));
    expect(reading.said[label]).toContain(said);
    expect(reading.said[label]).toContain("confirmed by the");
  });
});

describe("a doubt is a question, and an answer on offer settles it", () => {
  test.each(
    [
      [`${PLAIN} | Interest rate=buyRate`, "APR", '"APR" as the APR'],
      [`${without("APR")} | Sell rate=apr%`, "APR", '"Sell rate" as the APR'],
      [`${without("APR")} | Interest rate=monthly`, "APR", "a rate per month"],
      [`${without("APR")} | Rate=moneyFactor`, "APR", "a money factor"],
      [`${without("APR")} | Interest rate=flat | Monthly payment=payment`, "Payments", "a flat rate per year"],
      [`${without("APR")} | APR=effective | Monthly payment=payment`, "APR", "an effective annual rate"],
      [`${without("APR")} | APR=margin | Monthly payment=payment`, "Payments", "Work the rate out"],
      [`${without("APR")} | Monthly rate=apr%`, "APR", "is an APR"],
      [`${without("APR")} | Rente=apr%`, "APR", '"Rente" as the APR'],
      [`${without("Term")} | Term=years`, "Term", "in years"],
      [`${without("Term")} | Term=weeks`, "Term", "in weeks"],
      [`${without("Term")} | Term (years)=months`, "Term", "in months"],
      [`${without("Term")} | Number of payments=count`, "Term", "counts weekly", WEEKLY],
      [`${without("Term")} | Term=count | Frequency=frequency`, "Term", "in payments", MIXED],
      [`${without("Term")} | Inizio=start | Scadenza=end`, "Term", "The time from"],
      [`${PLAIN} | Payment=payment`, "Payments", "paid weekly", WEEKLY],
      [
        `${PLAIN} | Plan=frequency`,
        "Payment frequency",
        '"Plan" as the payment frequency',
        MIXED.map((loan) => ({ ...loan, perYear: 4 })),
        "Term",
      ],
      [`${without("Loan amount")} | Balance=amount`, "Loan amount", '"Balance" as the loan amount'],
      [`${without("Loan amount")} | Loan amount=amountK`, "Loan amount", "in thousands"],
      [`${without("Loan amount")} | Down payment=down | Trade-in=fee`, "Loan amount", "The price less"],
      [`${without("Vehicle value")} | Deposit=down`, "Collateral value", "The amount plus"],
      [`${without("Vehicle value")} | MSRP=list | Sale price=value`, "Collateral value", '"Sale price"'],
      [`${without("Vehicle value")} | Market value=value | Months on book=age`, "Collateral value", '"Market value"'],
      [`${without("Vehicle value")} | Vehicle value=list | LTV=ltv`, "LTV", "The LTV in"],
      [`${PLAIN} | LTV=ltvNow`, "LTV", "The amount and the value"],
      ...[
        "End of term payment",
        "Buyback price",
        "Final balance",
        "Maturity value",
        "Base residual value",
        "Terminal value",
      ].map((header) => [`${PLAIN} | ${header}=balloon`, "Balloon", "as the balloon", BALLOONS]),
      [`${without("Vehicle value")} | Value=valueNow | Original cost=value`, "Collateral value", '"Original cost"'],
      [`${PLAIN} | Residual=balloon`, "Balloon", '"Residual" as the balloon', BALLOONS],
      [`${PLAIN} | Slottermijn=balloon`, "Balloon", '"Slottermijn" as the balloon', BALLOONS],
      [`${PLAIN} | Última cuota=balloon`, "Balloon", "as the balloon", BALLOONS],
      [`${PLAIN} | 尾款=balloon`, "Balloon", "as the balloon", BALLOONS],
      [`${PLAIN} | Balloon %=balloon%`, "Balloon", "a share of the amount", BALLOONS],
      [`${PLAIN} | Balloon=half | Payment=payment`, "Payments", 'Leave "Balloon" out'],
      [`${without("APR")} | Rate=flat | Rate type=Flat`, "APR", "a flat rate per year"],
      [`${without("Term")} | Term=months | Term unit=Weeks`, "Term", 'Leave "Term unit" out'],
      [`${PLAIN} | Remarks=PCP`, "Balloon", "have no balloon"],
      [`${PLAIN} | Meses de carencia=few`, "Deferral", "Leave"],
      [`${PLAIN} | Interest only=Y`, "Interest-only period", "and warn of it"],
      [`${PLAIN} | Depreciation=cap`, "Depreciation", "Leave"],
      [`${PLAIN} | 手续费=fee`, "Other columns", "leave them out"],
    ].map(([columns, label, answer, loans = LOANS, then]) => [columns, label, answer, loans, then]),
  )("%s", (columns, label, answer, loans, then) => {
    const rows = tapeOf(columns, loans);
    const { asked, questions, result } = readRows(rows);
    expect([asked, result]).toEqual([[label], undefined]);
    const { answers } = questions[0].choices.find((choice) => choice.label.includes(answer));
    const reading = readRows(rows, answers);
    expect(reading.asked).toEqual(then ? [then] : []);
    if (!then) expect(asWritten(reading)).toMatchObject(expected(loans));
  });
});

test.each(
  [
    [`${without("APR")} | Rate cap=cap | Margin=margin | Rate reset (months)=reset | Default rate=margin`, "APR"],
    [`${without("APR")} | Periodic rate=apr%`, "APR"],
    ["Importo=amount | Original LTV=ltv | APR=apr | Term=months", "Loan amount"],
    [
      "Importo=amount | Valore=value | APR=apr | Term=months | MOB=age | Current balance=balance | Current LTV=ltvNow",
      "Loan amount",
    ],
    [`${without("APR")} | Rate=months`, "APR"],
    [`${without("APR")} | Rate=reset`, "APR"],
    [`${without("APR")} | Interest rate changes=few`, "APR"],
    [`${without("APR")} | Monthly payment=few`, "APR"],
    [`${without("Term")} | Months in arrears=reset | Months at address=months | Warranty term=months`, "Term"],
    [`${without("Term")} | Remaining term=remaining`, "Term"],
    [`${without("Term")} | Data do contrato=start | Data de vencimento=asOf`, "Term"],
    [`${without("Loan amount")} | Current balance=balance | Months on book=age`, "Loan amount"],
    [`${without("Loan amount")} | Total repayable=repayable | Credit limit=list`, "Loan amount"],
    [`${without("Loan amount")} | Current balance=balance | LTV=ltvNow | Remaining term=remaining`, "Loan amount"],
    [`${without("Loan amount")} | Principal=balance | Months on book=age`, "Loan amount"],
    [`${without("Loan amount")} | Amount=balance | Seasoning=age`, "Loan amount"],
    [`${PLAIN} | Tail %=balloon%`, "Balloon", BALLOONS],
    [`${without("Loan amount")} | Amount=payment`, "Loan amount"],
    [`${without("Vehicle value")} | Trade-in value=half | Insured value=list`, "Collateral value"],
    [`${without("Vehicle value")} | Current value=valueNow`, "Collateral value"],
    [`${without("Loan amount", "Vehicle value")} | Amount (USD)=amount | Value (EUR)=value`, "LTV"],
    [`${PLAIN} | Monthly payment=payment`, "Payments", BALLOONS],
    ["Contratto=id | Importo=amount | Valore=value | Tasso=apr% | Durata=months | Rata=payment", "Loan amount"],
    ["Договор=id | Сумма=amount | Стоимость=value | Ставка=apr% | Срок=months", "Loan amount"],
  ].map(([columns, label, loans = LOANS]) => [columns, label, loans]),
)("a look-alike is not taken for a figure that is missing: %s", (columns, label, loans) => {
  expect(readRows(tapeOf(columns, loans)).asked).toContain(label);
});
