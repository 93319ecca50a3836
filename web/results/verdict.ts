import type { OfferResult, Result, RiskResult } from 'liakada';
import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { Analysis } from '../jobs/analysis.js';
import {
  formatChance,
  formatNumber,
  formatPercent,
  formatRoughMoney,
  formatMoney,
} from '../lib/format.js';
import type { Language } from '../lib/language.js';
import { LocalisedElement } from '../lib/localised-element.js';
import { base } from '../styles/base.js';
import { verdictTexts } from '../texts/verdict.js';
import type { Answer } from './panel.js';

function sentences(
  result: Result,
  isTie: boolean,
  language: Language,
): [headline: string, reason?: string] {
  const t = verdictTexts[language];
  const [best, next] = result.ranking.map((index) => result.offers[index]);
  if (!best) return [''];
  const rough = (value: number): string => formatRoughMoney(value, result.currency, language);
  const { npv, paybackYears } = best.money;
  if (npv < 0) return [(next ? t.allLose : t.loses)(best.name, rough(-npv))];
  const ending = `${paybackYears ? t.payback(formatNumber(paybackYears, language, 1)) : ''}.`;
  if (!next) return [t.alone(best.name, rough(npv), result.years) + ending];
  if (isTie) return [t.tie(best.name, next.name, rough(npv), rough(next.money.npv)), t.tieAdvice];
  const facts = ({ price, money }: OfferResult): [string, string] => [
    formatMoney(price, result.currency, language),
    rough(money.years[1]?.income ?? 0),
  ];
  const { matchingPrice } = next.money;
  return [
    t.wins(best.name, rough(npv - next.money.npv), result.years) + ending,
    `${t.versus(next.name, ...facts(best), ...facts(next))} ${matchingPrice === null ? '' : t.matches(rough(matchingPrice))}`,
  ];
}

function sureness({ ranking, currency }: Result, risk: RiskResult, language: Language): string {
  const t = verdictTexts[language];
  const best = risk.offers[ranking[0] ?? 0];
  if (!best) return '';
  const rough = (value: number): string => formatRoughMoney(value, currency, language);
  const chance = ranking.length > 1 ? t.chance(formatChance(best.chanceBest, language)) : '';
  return `${t.likely(rough(best.npv.p10), rough(best.npv.p90))}${chance}.`;
}

/** Which offer to sign, as a sentence, and how sure that is. */
@customElement('liakada-verdict')
export class Verdict extends LocalisedElement {
  static override styles = [
    base,
    css`
      .card {
        gap: var(--space-2);
        background: var(--accent-soft);
        overflow-wrap: anywhere;
      }
      h2 {
        font-size: var(--text-xl);
      }
      .flag {
        color: var(--warn);
        font-size: var(--text-sm);
        font-weight: 700;
      }
      @container (max-width: 519px) {
        h2 {
          font-size: 21px;
        }
      }
      .stale {
        border-style: dashed;
        background: var(--sunken);
        color: var(--muted);
      }
      .outdated {
        visibility: hidden;
      }
    `,
  ];

  @property({ attribute: false }) answer!: Answer;
  @property({ type: Boolean }) stale = false;

  private readonly risk = new Analysis(this, () => ({
    name: 'risk',
    project: this.answer.project,
  }));

  override render(): TemplateResult {
    const { language } = this;
    const { result } = this.answer;
    const t = verdictTexts[language];
    const { current, last } = this.risk;
    const [headline, reason] = sentences(result, current?.tie ?? result.tie, language);
    // The last sentence keeps its place, unseen, so that the form does not jump while typing.
    return html`<div class="card stack ${this.stale ? 'stale' : ''}">
      <p class="flag" ?hidden=${!this.stale}>${t.stale}</p>
      <h2 aria-live="polite" aria-atomic="true">${headline}</h2>
      <p ?hidden=${!reason}>${reason}</p>
      <p class=${current ? '' : 'outdated'}>
        ${(last && sureness(result, last.value, language)) || '\u00a0'}
      </p>
      <p class="note">${t.basis(formatPercent(result.discountRate, language, 2))}</p>
    </div>`;
  }
}
