import type { Result } from 'liakada';
import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { formatMoney, formatNumber, formatPercent, formatRoughMoney } from '../lib/format.js';
import type { Language } from '../lib/language.js';
import { LocalisedElement } from '../lib/localised-element.js';
import { base } from '../styles/base.js';
import { verdictTexts } from '../texts/verdict.js';

/** A lead below this share of the price is too small to choose by. */
const DEAD_HEAT = 0.005;

function sentences(result: Result, language: Language): [headline: string, reason?: string] {
  const t = verdictTexts[language];
  const [best, next] = result.ranking.map((index) => result.offers[index]);
  if (!best) return [''];
  const rough = (value: number): string => formatRoughMoney(value, result.currency, language);
  const { npv, paybackYears } = best.money;
  if (npv < 0) return [(next ? t.allLose : t.loses)(best.name, rough(-npv))];
  const ending = `${paybackYears ? t.payback(formatNumber(paybackYears, language, 1)) : ''}.`;
  if (!next) return [t.alone(best.name, rough(npv), result.years) + ending];
  const lead = npv - next.money.npv;
  if (lead <= DEAD_HEAT * best.price && next.money.npv >= 0)
    return [t.tie(best.name, next.name, rough(npv)), t.tieAdvice];
  const facts = ({ price, energy }: typeof best) =>
    [
      formatMoney(price, result.currency, language),
      formatNumber(energy.annualKwh, language),
    ] as const;
  return [
    t.wins(best.name, rough(lead), result.years) + ending,
    t.versus(next.name, ...facts(best), ...facts(next)),
  ];
}

/** Which offer to sign, as a sentence. */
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
    `,
  ];

  @property({ attribute: false }) result?: Result;
  @property({ type: Boolean }) stale = false;

  override render(): TemplateResult {
    const { result, language } = this;
    if (!result) return html``;
    const [headline, reason] = sentences(result, language);
    return html`<div class="card stack ${this.stale ? 'stale' : ''}">
      <p class="flag" ?hidden=${!this.stale}>${verdictTexts[language].stale}</p>
      <h2 aria-live="polite" aria-atomic="true">${headline}</h2>
      <p ?hidden=${!reason}>${reason}</p>
      <p class="note">
        ${verdictTexts[language].basis(formatPercent(result.discountRate, language, 2))}
      </p>
    </div>`;
  }
}
