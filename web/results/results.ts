import type { OfferResult, Project, Result } from 'liakada';
import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { formatMoney, formatNumber, formatPercent } from '../lib/format.js';
import { LocalisedElement } from '../lib/localised-element.js';
import { noticeText } from '../lib/notices.js';
import '../lib/term.js';
import { base } from '../styles/base.js';
import { resultTexts } from '../texts/results.js';
import type { TermName } from '../texts/terms.js';

type Row = [figure: keyof typeof resultTexts.en, text: string, term?: TermName];

/** The offers' figures and warnings, a card for each. */
@customElement('liakada-results')
export class Results extends LocalisedElement {
  static override styles = [
    base,
    css`
      liakada-result-details {
        margin-top: var(--space-4);
      }
      .offers {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
        gap: var(--space-5);
        overflow-wrap: anywhere;
      }
      dl,
      dd {
        margin: 0;
      }
      dl div {
        display: flex;
        justify-content: space-between;
        gap: var(--space-2);
        padding-block: var(--space-2);
        border-bottom: 1px solid var(--line);
        font-size: var(--text-sm);
      }
      dd {
        flex: none;
        max-width: 50%;
        font-weight: 600;
        text-align: end;
      }
      dt,
      .stale {
        color: var(--muted);
      }
      .warning {
        color: var(--warn);
        font-size: var(--text-sm);
      }
    `,
  ];

  @property({ attribute: false }) project?: Project;
  @property({ attribute: false }) result?: Result;
  @property({ type: Boolean }) stale = false;

  override firstUpdated(): void {
    // The figures above stand on their own if the charts cannot load.
    import('./details.js').catch(reportError);
  }

  private rows({ money, energy, price, kwp }: OfferResult, currency: string): Row[] {
    const { language } = this;
    const t = resultTexts[language];
    const years = (value: number | null) =>
      value === null ? t.never : formatNumber(value, language, 1);
    const rows: Row[] = [
      ['npv', formatMoney(money.npv, currency, language), 'npv'],
      [
        'irr',
        money.irr === null
          ? t[money.irrReason ?? 'several-roots']
          : formatPercent(money.irr, language),
        'irr',
      ],
      ['payback', years(money.paybackYears), 'payback'],
      ['discountedPayback', years(money.discountedPaybackYears), 'discountedPayback'],
      ['annualKwh', formatNumber(energy.annualKwh, language), 'kwh'],
      [
        'lcoe',
        money.lcoe === null ? '–' : `${formatNumber(money.lcoe, language, 3)} ${currency}`,
        'lcoe',
      ],
      ['kwp', formatNumber(kwp, language, 2), 'kwp'],
      ['price', formatMoney(price, currency, language)],
    ];
    if (money.monthlyInstalment > 0)
      rows.push(['instalment', formatMoney(money.monthlyInstalment, currency, language)]);
    return rows;
  }

  override render(): TemplateResult {
    const { result, language } = this;
    if (!result) return html``;
    const t = resultTexts[language];
    const warnings = (notices: Result['warnings']) =>
      notices.map((notice) => html`<p class="warning">${noticeText(notice, language)}</p>`);
    return html`<section class="card stack ${this.stale ? 'stale' : ''}">
        <h2>${t.heading}</h2>
        ${warnings(result.warnings)}
        <div class="offers">
          ${result.offers.map(
            (offer, index) =>
              html`<div>
                <h3>${offer.name}</h3>
                <dl>
                  ${this.rows(offer, result.currency).map(
                    ([figure, text, term]) =>
                      html`<div>
                        <dt>
                          ${term ? html`<liakada-term name=${term}>${t[figure]}</liakada-term>` : t[figure]}
                        </dt>
                        <dd data-figure=${figure} data-offer=${index}>${text}</dd>
                      </div>`,
                  )}
                </dl>
                ${warnings(offer.warnings)}
              </div>`,
          )}
        </div>
      </section>
      <liakada-result-details .result=${result}></liakada-result-details>`;
  }
}
