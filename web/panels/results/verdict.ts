import type { Engine, OfferResult, PresetSummary } from 'liakada';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { consume } from '@lit/context';
import { engineContext } from '../../study/engine-context.js';
import { hostContext, type Host } from '../../study/host.js';
import { Analysis } from '../../study/jobs/analysis.js';
import { verdictTexts } from '../../texts/compiled/verdict.generated.js';
import { formatPercent } from '../../ui/format.js';
import { isOld, presetDate } from '../../ui/preset-date.js';
import '../../ui/term.js';
import { shownBill, yearsText } from './figures.js';
import { Panel } from './panel.js';
import { caveats, sureness, verdictWords } from './verdict-words.js';

/** Which offer to sign, as a sentence and three figures, and how sure that is. */
@customElement('liakada-verdict')
export class Verdict extends Panel {
  static override styles = [
    Panel.styles,
    css`
      :host {
        display: block;
      }
      section.card {
        border-color: transparent;
        background: var(--accent-soft);
      }
      h2 {
        font-size: clamp(22px, 4.2cqi, var(--text-2xl));
        line-height: 1.2;
        letter-spacing: -0.015em;
        overflow-wrap: anywhere;
      }
      .flag {
        color: var(--warn);
        font-size: var(--text-sm);
        font-weight: 700;
      }
      dl {
        display: grid;
        grid-template-columns: 1.35fr 1fr 1fr;
        gap: var(--space-2);
        margin: var(--space-1) 0;
      }
      dl > div {
        display: grid;
        align-content: space-between;
        min-width: 0;
        padding: var(--space-3) var(--space-4);
        border-radius: var(--radius-sm);
        background: var(--surface);
      }
      dt {
        color: var(--muted);
        font-size: var(--text-sm);
        line-height: 1.3;
      }
      dd {
        margin: 2px 0 0;
        font-size: clamp(20px, 3.7cqi, 28px);
        font-weight: 700;
        font-variant-numeric: tabular-nums;
        letter-spacing: -0.01em;
        line-height: 1.25;
        overflow-wrap: anywhere;
      }
      .before {
        color: var(--muted);
        font-weight: 400;
      }
      .gain {
        color: var(--good);
      }
      .loss {
        color: var(--bad);
      }
      @container (max-width: 559px) {
        dl {
          grid-template-columns: 1fr 1fr;
        }
        dl > div {
          padding-inline: var(--space-3);
        }
        dl > :first-child {
          grid-column: 1 / -1;
        }
      }
      section.stale {
        border: 1px dashed var(--line-strong);
        background: var(--sunken);
        color: var(--muted);
      }
      .caveat {
        padding: var(--space-2) var(--space-3);
        border-left: 3px solid var(--sun);
        border-radius: var(--space-1);
        background: var(--warn-soft);
        font-size: var(--text-sm);
      }
      .likely {
        font-size: var(--text-sm);
      }
      .outdated {
        visibility: hidden;
      }
    `,
  ];

  @property({ type: Boolean }) stale = false;

  @consume({ context: hostContext, subscribe: true })
  @state()
  private host?: Host;

  @consume({ context: engineContext }) private engine?: Engine;
  @state() private presets: PresetSummary[] = [];

  private readonly risk = new Analysis(this, () => ({
    name: 'risk',
    project: this.answer.project,
  }));

  protected override async firstUpdated(): Promise<void> {
    this.presets = (await this.engine?.listPresets()) ?? [];
  }

  private get caveats(): string[] {
    const { answer, language } = this;
    const date = this.presets.find(({ id }) => id === this.result.preset)?.date;
    const own = caveats(answer, language, this.host);
    return date && isOld(date)
      ? [...own, verdictTexts[language].oldPreset({ date: presetDate(date, language) })]
      : own;
  }

  private renderBill(offer: OfferResult): TemplateResult {
    const t = verdictTexts[this.language];
    const bill = shownBill(offer);
    // Where all output is sold the bill does not change, and the income is the figure.
    if (!bill || offer.money.years[1]?.savings === 0)
      return html`<dt>${t.income}</dt>
        <dd>${this.money(offer.money.years[1]?.income ?? 0)}</dd>`;
    return html`<dt>${bill.after < 0 ? t.billPaysYou : t.bill}</dt>
      <dd><span class="before">${this.money(bill.before)} →</span> ${this.money(bill.after)}</dd>`;
  }

  private renderFigures(offer: OfferResult): TemplateResult {
    const t = verdictTexts[this.language];
    const { npv, paybackYears } = offer.money;
    const term = (name: string, label: string): unknown =>
      this.printed ? label : html`<liakada-term name=${name}>${label}</liakada-term>`;
    const { years } = this.result;
    // A long amount breaks beside its currency, and not among its digits.
    const amount = this.rough(Math.abs(npv)).replace('\u00a0', ' ');
    return html`<dl>
      <div>${this.renderBill(offer)}</div>
      <div>
        <dt>${term('payback', t.payback)}</dt>
        <dd>${yearsText(paybackYears, this.language)}</dd>
      </div>
      <div>
        <dt>${term('npv', npv < 0 ? t.loss({ years }) : t.gain({ years }))}</dt>
        <dd class=${npv < 0 ? 'loss' : 'gain'}>${amount}</dd>
      </div>
    </dl>`;
  }

  override render(): TemplateResult {
    const { language, result, answer } = this;
    const t = verdictTexts[language];
    const { current, last } = this.risk;
    const { headline, reason, about } = verdictWords(answer, language);
    // The last sentence keeps its place, unseen, so that the form does not jump while typing.
    return html`<section class="card stack ${this.stale ? 'stale' : ''}">
      <p class="flag" ?hidden=${!this.stale}>${t.stale}</p>
      <h2 aria-live="polite" aria-atomic="true">${headline}</h2>
      <p ?hidden=${!reason}>${reason}</p>
      ${about ? this.renderFigures(about) : nothing}
      <p class="likely ${current ? '' : 'outdated'}" ?hidden=${!about}>
        ${(last && sureness(result, last.value, language)) || '\u00a0'}
      </p>
      ${this.caveats.map((text) => html`<p class="caveat">${text}</p>`)}
      <p class="note" ?hidden=${!about}>
        ${t.basis({ rate: formatPercent(result.discountRate, language, 2) })}
      </p>
    </section>`;
  }
}
