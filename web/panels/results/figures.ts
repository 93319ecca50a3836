/** The rows of the side-by-side table. */
import type { OfferResult, Result } from 'liakada';
import {
  formatFixed,
  formatMoney,
  formatNumber,
  formatPercent,
  formatPrice,
  formatRoughMoney,
  roughly,
} from '../../ui/format.js';
import type { Language } from '../../texts/language.js';
import { resultTexts } from '../../texts/compiled/result.generated.js';
import type { TermName } from '../../ui/term.js';

export interface Figure {
  name: keyof typeof resultTexts.en.figures;
  term?: TermName;
  /** Undefined where it does not apply to the offer. */
  text: (offer: OfferResult) => string | undefined;
}

/** With a loan it is the return on the part that is not borrowed, so it cannot rank the offers. */
function irrText(
  { irr, irrReason, irrRoots, monthlyInstalment }: OfferResult['money'],
  language: Language,
): string {
  const t = resultTexts[language];
  if (irr !== null) {
    const rate = formatPercent(irr, language);
    return monthlyInstalment > 0 ? t.withLoan({ rate }) : rate;
  }
  if (irrReason === 'several-roots')
    return irrRoots.map((root) => formatPercent(root, language, 0)).join(t.or);
  return irrReason === 'never-negative' ? t.alwaysGain : t.alwaysLoss;
}

export function yearsText(years: number | null, language: Language): string {
  const t = resultTexts[language];
  return years === null ? t.never : t.years({ count: formatFixed(years, language, 1) });
}

/** Rounded down, so that it is never the price that is asked. */
export function matchingPriceText(
  { money }: OfferResult,
  currency: string,
  language: Language,
): string {
  return formatMoney(
    Math.floor(((money.matchingPrice ?? 0) + 0.005) / 10) * 10,
    currency,
    language,
  );
}

export const shownAfter = (before: number, after: number): number =>
  Math.round(before) - Math.round(before - after);

/** The first year's bills in whole amounts, whose difference is the income as it is shown. */
export function shownBill({ bill }: OfferResult): { before: number; after: number } | undefined {
  if (!bill) return undefined;
  return { before: Math.round(bill.before), after: shownAfter(bill.before, bill.after) };
}

/** Where the price stands against the usual range, as that range is shown. */
export function priceStanding({
  price,
  usualPrice,
}: OfferResult): 'below' | 'within' | 'above' | undefined {
  if (!usualPrice) return undefined;
  return price < roughly(usualPrice.low)
    ? 'below'
    : price > roughly(usualPrice.high)
      ? 'above'
      : 'within';
}

const known = (
  value: number | null | undefined,
  format: (value: number) => string,
): string | undefined => (typeof value === 'number' ? format(value) : undefined);

export function figuresOf({ currency, offers }: Result, language: Language): Figure[] {
  const money = (value: number): string => formatMoney(value, currency, language);
  const rough = (value: number): string => formatRoughMoney(value, currency, language);
  const figures: Figure[] = [
    {
      name: 'npv',
      term: 'npv',
      text: (offer) => rough(offer.money.npv),
    },
    {
      name: 'payback',
      term: 'payback',
      text: (offer) => yearsText(offer.money.paybackYears, language),
    },
    { name: 'irr', term: 'irr', text: (offer) => irrText(offer.money, language) },
    { name: 'price', text: ({ price }) => money(price) },
    {
      name: 'matchingPrice',
      term: 'matchingPrice',
      text: (offer) =>
        known(offer.money.matchingPrice, () => matchingPriceText(offer, currency, language)),
    },
    {
      name: 'kwp',
      term: 'kwp',
      text: ({ kwp }) => (kwp ? `${formatNumber(kwp, language, 2)} kWp` : undefined),
    },
    {
      name: 'battery',
      text: ({ battery }) => known(battery?.kwh, (kwh) => `${formatNumber(kwh, language, 1)} kWh`),
    },
    { name: 'batteryNpv', text: ({ battery }) => known(battery?.npv, rough) },
    {
      name: 'annualKwh',
      term: 'kwh',
      text: ({ energy, kwp }) =>
        kwp ? `${formatNumber(Math.round(energy.annualKwh / 10) * 10, language)} kWh` : undefined,
    },
    {
      name: 'selfSufficiency',
      term: 'selfSufficiency',
      text: ({ energy }) =>
        known(energy.selfSufficiency, (share) => formatPercent(share, language, 0)),
    },
    { name: 'firstYear', text: (offer) => money(offer.money.years[1]?.income ?? 0) },
    {
      name: 'instalment',
      text: ({ money: { monthlyInstalment } }) =>
        monthlyInstalment > 0 ? money(monthlyInstalment) : undefined,
    },
    {
      name: 'discountedPayback',
      term: 'discountedPayback',
      text: (offer) => yearsText(offer.money.discountedPaybackYears, language),
    },
    {
      name: 'lcoe',
      term: 'lcoe',
      text: (offer) => known(offer.money.lcoe, (lcoe) => formatPrice(lcoe, currency, language, 3)),
    },
    {
      name: 'co2',
      text: ({ energy, kwp }) =>
        known(kwp ? energy.co2AvoidedKg : null, (kg) => `${formatFixed(kg / 1000, language, 1)} t`),
    },
  ];
  return figures.filter(({ text }) => offers.some((offer) => text(offer) !== undefined));
}
