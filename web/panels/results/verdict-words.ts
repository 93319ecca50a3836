/** The verdict as sentences. */
import type { OfferResult, Result, RiskResult } from 'liakada';
import type { Answer } from '../../study/answer.js';
import type { Host } from '../../study/host.js';
import { resultTexts } from '../../texts/compiled/result.generated.js';
import { verdictTexts } from '../../texts/compiled/verdict.generated.js';
import type { Language } from '../../texts/language.js';
import {
  formatChance,
  formatList,
  formatMoney,
  formatNumber,
  formatRoughMoney,
  placeName,
  roughly,
  withSignJoined,
} from '../../ui/format.js';
import { doubtText, noticeText } from '../../ui/notices.js';

export interface Words {
  headline: string;
  reason?: string;
  /** The offer whose figures stand beside the words. */
  about?: OfferResult;
}

/** The project's warnings that put the whole answer in doubt. The others wait with the assumptions. */
export const OVERTURNING = [
  'price-is-placeholder',
  'preset-elsewhere',
  'weather-elsewhere',
  'currency-differs',
  'currency-unknown',
  'use-unusual',
  'buying-price-unusual',
  'selling-price-unusual',
  'offer-unusual',
  'terms-may-end',
  'draft-law',
  'existing-terms',
  'existing-readings',
];

/** A gain below this share of the price is too thin to call the offer a good buy. */
const THIN_GAIN = 0.1;

/** The difference of two gains as they are shown, unless rounding hides it. */
function shownLead(best: number, next: number): number {
  return best - next < 200 ? roughly(best - next) : roughly(best) - roughly(next);
}

function ofSuggestion(
  { result, suggestion }: Answer,
  best: OfferResult,
  language: Language,
): Words {
  const t = verdictTexts[language];
  const rough = (value: number): string => formatRoughMoney(value, result.currency, language);
  const { usualPrice, other, otherNpv = 0 } = suggestion ?? {};
  const size = {
    kwp: formatNumber(best.kwp, language, 1),
    kwh: best.battery && formatNumber(best.battery.kwh, language),
  };
  const price = formatMoney(best.price, result.currency, language);
  const kwh = size.kwh ?? '';
  if (best.money.npv < 0)
    return {
      headline: result.existing ? t.noAdditionPays : t.noSizePays,
      reason: best.kwp ? t.leastBadSize({ ...size, price }) : t.leastBadBattery({ kwh, price }),
      about: best,
    };
  const sentences = [
    usualPrice && t.usualPrice({ low: rough(usualPrice.low), high: rough(usualPrice.high) }),
    t.figuresAt({ price }),
    other?.battery &&
      other.arrays &&
      t.batteryLowers({ kwh: other.battery.kwh, gain: rough(otherNpv) }),
  ];
  const headline = !best.kwp
    ? t.askForBattery({ kwh })
    : result.existing
      ? t.askForMore(size)
      : t.askFor(size);
  return { headline, reason: sentences.filter(Boolean).join(' '), about: best };
}

export function verdictWords(answer: Answer, language: Language): Words {
  const t = verdictTexts[language];
  const { offers, ranking, tied, currency, years } = answer.result;
  const ranked = ranking.flatMap((index) => offers[index] ?? []);
  const [best, next] = ranked.filter(({ buildable }) => buildable);
  if (!best)
    return {
      headline:
        ranked.length > 1 ? t.noneBuildable : t.unbuildable({ name: ranked[0]?.name ?? '' }),
    };
  if (answer.suggestion) return ofSuggestion(answer, best, language);

  const exact = (value: number): string => formatMoney(value, currency, language);
  const { name, money } = best;
  const price = best.extras.length
    ? resultTexts[language].withExtras({ price: exact(best.levelledPrice) })
    : exact(best.price);
  if (money.npv < 0) {
    const loss = exact(roughly(-money.npv));
    return next
      ? { headline: t.nonePays, reason: t.losesLeast({ name, loss, years }), about: best }
      : { headline: t.doesNotPay({ name }), reason: t.loses({ price, loss, years }), about: best };
  }
  const gain = exact(roughly(money.npv));
  const headline = (money.npv < THIN_GAIN * best.price ? t.barelyPays : next ? t.wins : t.pays)({
    name,
  });
  if (!next) return { headline, reason: t.gains({ price, gain, years }), about: best };
  if (tied.length > 0) {
    const names = formatList(
      tied.map((index) => t.named({ name: offers[index]?.name ?? '' })),
      language,
    );
    return { headline: t.tie({ names }), reason: t.tieAdvice({ name }), about: best };
  }
  const lead = exact(shownLead(money.npv, next.money.npv));
  return {
    headline,
    reason: t.leads({ price, lead, years, next: next.name }),
    about: best,
  };
}

/** A relief that only some offers can claim tilts the comparison towards those. */
function unevenRelief({ project, result }: Answer, language: Language): string[] {
  const t = verdictTexts[language];
  const lacking = result.offers.filter(({ unclaimed }) => unclaimed.length > 0);
  if (!lacking.length || !project.offers.some(({ labour }) => labour)) return [];
  const names = lacking.map(({ name }) => t.named({ name }));
  return [t.unevenRelief({ names: formatList(names, language) })];
}

/** Whatever could overturn the verdict. */
export function caveats(answer: Answer, language: Language, host?: Host): string[] {
  const { project, result, heldBack, suggestion } = answer;
  const kwh = project.consumption?.annualKwh;
  const t = verdictTexts[language];
  const { offers, ranking, warnings, currency } = result;
  const worded = (notices: Result['warnings']): string[] =>
    notices.map((notice) => noticeText(notice, language, currency));
  const best = offers[ranking[0] ?? 0];
  // Neither our suggestion nor a price on an installer's own page is a quotation to doubt.
  const isOurs = suggestion ?? host;
  return [
    ...(kwh && kwh === host?.exampleKwh
      ? [
          t.exampleUse({
            kwh: formatNumber(kwh, language),
            place: placeName(result.site, language),
          }),
        ]
      : []),
    ...heldBack.map((name) => t.heldBack({ name })),
    ...(suggestion?.priceSource === 'guess' ? [t.guessedPrice] : []),
    ...unevenRelief(answer, language),
    ...worded(warnings.filter(({ code }) => OVERTURNING.includes(code))),
    ...offers
      .filter(({ buildable }) => !buildable)
      .map(({ name, obstacles }) => t.leftOut({ name, why: worded(obstacles).join(' ') })),
    ...(best?.buildable
      ? [
          ...worded(best.warnings.filter(({ code }) => code === 'price-low' && !isOurs)),
          ...worded(best.notes.filter(({ code }) => code === 'needs-three-phases')),
          ...best.doubts.map((doubt) => doubtText(doubt, language, currency)),
        ]
      : []),
  ];
}

const TELLING_LOSS = 0.2;

export function sureness(
  { ranking, currency, offers }: Result,
  risk: RiskResult,
  language: Language,
): string {
  const t = verdictTexts[language];
  const best = risk.offers[ranking[0] ?? 0];
  const rivals = offers.filter(({ buildable }) => buildable).length;
  if (!best || rivals === 0) return '';
  const rough = (value: number): string => formatRoughMoney(value, currency, language);
  const range = t.likely({
    low: withSignJoined(rough(best.npv.p10)),
    high: withSignJoined(rough(best.npv.p90)),
    chance: rivals > 1 ? formatChance(best.chanceBest, language) : undefined,
  });
  // A verdict must not hide a fair chance of the other outcome.
  const gains = (offers[ranking[0] ?? 0]?.money.npv ?? 0) >= 0;
  const otherwise = gains ? best.chanceOfLoss : 1 - best.chanceOfLoss;
  if (otherwise < TELLING_LOSS) return range;
  const chance = formatChance(otherwise, language);
  return `${range} ${(gains ? t.mayLose : t.mayGain)({ chance })}`;
}
