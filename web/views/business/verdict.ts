/** An appraisal in whole sentences. */
import type { Appraisal } from 'liakada';
import { businessTexts } from '../../texts/compiled/business.generated.js';
import type { Language } from '../../texts/language.js';
import {
  formatChance,
  formatList,
  formatMoney,
  formatNumber,
  formatPercent,
  formatPrice,
  formatRoughMoney,
  withSignJoined,
} from '../../ui/format.js';

/** Below this chance of the other outcome, the verdict is given without a "probably". */
const DOUBT = 0.1;

export function verdictHeading(found: Appraisal, language: Language): string {
  const { equity, range, ownUse, warnings } = found;
  if (warnings.some(({ code }) => code.endsWith('-unusual')))
    return businessTexts[language].verdict.checkFirst;
  const t = businessTexts[language].verdict[ownUse ? 'shop' : 'park'];
  if (equity.npv > 0) return range.chanceOfLoss < DOUBT ? t.pays : t.mayPay;
  return range.chanceOfLoss > 1 - DOUBT ? t.loses : t.mayLose;
}

/** Where the first year's money comes from. */
export function earningsWords(found: Appraisal, language: Language): string {
  const t = businessTexts[language].verdict;
  const { ownUse, market, years, currency } = found;
  const money = (value = 0): string => formatMoney(value, currency, language);
  const percent = (share: number | null): string => formatPercent(share ?? 0, language, 0);
  const perMwh = (price: number): string => formatPrice(price * 1000, currency, language, 0);
  const { savings = 0, sales = 0, revenue = 0 } = years[1] ?? {};
  if (market) {
    const { price, meanPrice, unpaidShare } = market;
    return t.market({
      price: perMwh(price),
      mean: perMwh(meanPrice),
      unpaid: percent(unpaidShare),
    });
  }
  if (!ownUse) return t.sells({ revenue: money(revenue) });
  const { selfConsumption, selfSufficiency, batteryNpv } = ownUse;
  // The two parts add up to the figure as it is shown.
  const sold = Math.round(revenue) - Math.round(savings);
  const battery = { amount: formatRoughMoney(Math.abs(batteryNpv ?? 0), currency, language) };
  return [
    sales >= 1
      ? t.savesAndSells({ savings: money(savings), sales: money(sold) })
      : t.saves({ savings: money(savings) }),
    t.shares({ used: percent(selfConsumption), covered: percent(selfSufficiency) }),
    batteryNpv === null ? '' : batteryNpv > 0 ? t.batteryPays(battery) : t.batteryLoses(battery),
  ].join(' ');
}

/** Rounded down, so that a year which falls just short never shows as covered. */
export const shownCover = (ratio: number): number => Math.floor(ratio * 100) / 100;

/** Who pays for it, and how well the loan is covered. */
export function fundingWords({ costs, years, currency }: Appraisal, language: Language): string {
  const t = businessTexts[language];
  const money = (value: number): string => formatMoney(value, currency, language);
  const total = money(costs.total);
  if (costs.loan <= 0 && costs.grant <= 0) return t.ownFunds({ total });
  const parts = (['equity', 'loan', 'grant'] as const)
    .filter((source) => costs[source] > 0)
    .map((source) => t.sources[source]({ amount: money(costs[source]) }));
  const least = Math.min(...years.flatMap(({ debtCover }) => debtCover ?? []));
  const share = formatPercent(shownCover(Math.max(0, least)), language, 0);
  return `${t.funding({ total, parts: formatList(parts, language) })} ${least < Infinity ? t.cover({ share }) : ''}`;
}

/** What the gain means, and how far it and the payback may stray. */
export function rangeWords(found: Appraisal, rate: number, language: Language): string {
  const t = businessTexts[language].verdict;
  const { range, years, currency } = found;
  const rough = (value: number): string =>
    withSignJoined(formatRoughMoney(value, currency, language));
  const horizon = years.length - 1;
  const { p10: soon, p90: late } = range.paybackYears;
  const [from = '', to = ''] = [soon, late].map((end) => formatNumber(end ?? 0, language, 1));
  const back = from === to ? t.backIn({ years: from }) : t.back({ from, to });
  const payback =
    soon === null
      ? t.neverBack({ years: horizon })
      : late === null
        ? t.maybeBack({ from, years: horizon })
        : back;
  return [
    t.meaning({ years: horizon, rate: formatPercent(rate, language) }),
    t.gain({ low: rough(range.npv.p10), high: rough(range.npv.p90) }),
    payback,
    t.chance({ chance: formatChance(range.chanceOfLoss, language) }),
  ].join(' ');
}
