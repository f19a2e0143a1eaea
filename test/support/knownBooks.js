// Made-up books, and their true figures by plain arithmetic. Nothing here comes from the product.
import { seededRandom } from "./random";

export const RISK = { annualDefault: 0.04, saleDiscount: 0.3 };
const KEPT_EACH_MONTH = 0.98;
const SHARE_THAT_DEFAULTS = { current: 0, "30-59": 0.12, "60-89": 0.25 };
const IN_DEFAULT = ["90+", "defaulted", "repossessed", "charged-off"];
const DAYS_LATE = {
  current: [0, 0, 0, 0, 1, 29],
  "30-59": [30, 44, 59],
  "60-89": [60, 71, 89],
  "90+": [90, 135, 400],
};

export const sum = (items, figure) => items.reduce((total, item) => total + figure(item), 0);
export const cents = (money) => Math.round(money * 100) / 100;

export function dice(seed) {
  const between = seededRandom(seed);
  // The first draws from a small seed are all near 0.
  for (let draw = 0; draw < 3; draw++) between(0, 1);
  const whole = (low, high) => Math.floor(between(low, high + 1));
  return { between, whole, chance: (share) => between(0, 1) < share, pick: (all) => all[whole(0, all.length - 1)] };
}

/** The standings that a tape with these troubles has a way to state. */
function standingsOf(has) {
  return [
    "current",
    ...(has("statuses") || has("days past due") ? ["30-59", "60-89", "90+"] : []),
    ...(has("statuses") ? ["defaulted", "charged-off"] : []),
    ...(has("statuses") || has("flags") ? ["repossessed"] : []),
  ];
}

function loanOf(number, has, { between, whole, chance, pick }) {
  const [term, age, apr] = [pick([48, 60, 72, 84]), whole(3, 40), whole(300, 1900) / 100];
  const amount = whole(12_000, 60_000);
  const [growth, extension] = [1 + apr / 1200, has("extensions") && chance(0.4) ? whole(1, 9) : 0];
  const owed = (amount * (growth ** term - growth ** age)) / (growth ** term - 1);
  const standing = chance(0.5) ? "current" : pick(standingsOf(has));
  const loan = {
    number,
    amount,
    term,
    age,
    apr,
    standing,
    remaining: term - age + extension,
    balance: cents(owed * between(1, 1.03)),
    daysLate: pick(DAYS_LATE[standing] ?? [0, 45, 120]),
    currency: has("currencies") && number % 3 === 1 ? "GBP" : "EUR",
  };
  const valuedAgo = () => (has("original values") ? age : has("dated values") ? whole(0, 30) : 0);
  const price = has("original values") ? amount : loan.balance;
  const count = has("several assets") && chance(0.3) ? whole(2, 3) : 1;
  loan.assets = Array.from({ length: count }, (_, index) => ({
    number: number * 10 + index,
    value: Math.round((price * between(0.75, 1.4)) / count),
    monthsAgo: valuedAgo(),
  }));
  // The first loans are plain, so that every book has some that are open.
  if (number < 3) return loan;
  if (has("closed loans") && chance(0.25)) {
    const standing = has("statuses") || has("ABS-EE") ? pick(["paid-off", "charged-off", "closed"]) : "closed";
    return { ...loan, standing, balance: 0, daysLate: 0, assets: loan.assets.slice(0, 1) };
  }
  if (has("matured loans") && chance(0.2)) {
    const over = whole(0, 3);
    if (has("original values")) loan.assets.forEach((asset) => (asset.monthsAgo = term + over));
    return { ...loan, age: term + over, remaining: has("ABS-EE") ? 0 : 0 - over };
  }
  if (has("zero values") && count === 1 && chance(0.2)) loan.assets[0].value = 0;
  return loan;
}

/** The loans of today's book, and those that left it before its last month. */
export function knownBook(size, has, random) {
  const loans = Array.from({ length: size }, (_, number) => loanOf(number, has, random));
  if (has("shared assets"))
    for (let index = 1; index < size; index += 5) {
      const [first, second] = [loans[index - 1], loans[index]];
      if (first.currency === second.currency) second.assets = second.assets.with(0, first.assets[0]);
    }
  const gone = has("stacked months") ? random.whole(0, 2) : 0;
  return { loans, left: Array.from({ length: gone }, (_, index) => loanOf(size + index, () => false, random)) };
}

/** Loans on one asset share it by their balances. */
function valueOf(loan, open) {
  return sum(loan.assets, (asset) => {
    const secured = sum(open, (other) => (other.assets.includes(asset) ? other.balance : 0));
    return (asset.value * KEPT_EACH_MONTH ** asset.monthsAgo * loan.balance) / secured;
  });
}

function lossOf({ balance, apr, remaining, standing }, value, isSaidToBeCurrent) {
  const lostAt = (month, owed) => Math.max(0, owed - (1 - RISK.saleDiscount) * value * KEPT_EACH_MONTH ** month);
  const lostNow = lostAt(0, balance);
  if (IN_DEFAULT.includes(standing) || (remaining <= 0 && !isSaidToBeCurrent)) return lostNow;

  const [payments, rate, hazard] = [Math.max(1, remaining), apr / 1200, 1 - (1 - RISK.annualDefault) ** (1 / 12)];
  const payment = (balance * rate) / (1 - (1 + rate) ** -payments);
  let [lost, owed] = [0, balance];
  for (let month = 1; month <= payments; month++) {
    lost += (1 - hazard) ** (month - 1) * hazard * lostAt(month, owed);
    owed = owed * (1 + rate) - payment;
  }
  const share = SHARE_THAT_DEFAULTS[standing];
  return share * lostNow + (1 - share) * lost;
}

export function trueTotals(loans, statesArrears) {
  const open = loans.filter(({ balance }) => balance > 0);
  const shortfall = (loan) => Math.max(0, loan.balance - valueOf(loan, open));
  const inDefault = open.filter(({ standing }) => IN_DEFAULT.includes(standing));
  const closedAs = (kind) => loans.filter(({ balance, standing }) => balance === 0 && standing === kind).length;
  return {
    loans: loans.length,
    balance: sum(open, ({ balance }) => balance),
    underWater: open.filter((loan) => shortfall(loan) > 0).length,
    shortfallToday: sum(open, shortfall),
    inDefault: inDefault.length,
    balanceInDefault: sum(inDefault, ({ balance }) => balance),
    expectedLoss: sum(open, (loan) => lossOf(loan, valueOf(loan, open), statesArrears && loan.standing === "current")),
    paidOff: closedAs("paid-off"),
    chargedOff: closedAs("charged-off"),
    closedOtherwise: closedAs("closed"),
  };
}
