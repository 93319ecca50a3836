import type { Bill, Notice } from 'liakada';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Panel } from '../../panels/results/panel.js';
import '../../panels/results/request.js';
import { systemText } from '../../study/embedding/lead.js';
import { markedOffer } from '../../study/embedding/marked.js';
import { standingOf } from '../../study/standing.js';
import { packagesTexts } from '../../texts/compiled/packages.generated.js';
import { doubtText, noticeText } from '../../ui/notices.js';

/** One of the installer's packages, worked out for the visitor's home. */
@customElement('liakada-package-card')
export class PackageCard extends Panel {
  static override styles = [
    Panel.styles,
    css`
      article.card {
        position: relative;
        /* Side by side, the cards' buttons line up. */
        display: grid;
        grid-row: span 2;
        grid-template: 1fr auto / minmax(0, 1fr);
        /* A browser without subgrid keeps the line above. */
        grid-template-rows: subgrid;
        gap: var(--space-3);
        padding: 20px var(--space-4) var(--space-4);
      }
      article.marked {
        border-color: var(--accent);
        box-shadow: 0 0 0 1px var(--accent);
      }
      .badge {
        position: absolute;
        top: -12px;
        padding: 2px var(--space-3);
        border-radius: 12px;
        background: var(--accent);
        color: var(--on-accent);
        font-size: 13px;
        font-weight: 700;
      }
      article:not(.marked) .badge {
        background: var(--accent-soft);
        color: var(--text);
      }
      .stack {
        gap: var(--space-3);
      }
      .line {
        display: flex;
        gap: var(--space-3);
        align-items: baseline;
        justify-content: space-between;
      }
      h3,
      .price,
      dd {
        margin: 0;
        font-size: var(--text-lg);
        font-weight: 700;
        line-height: 1.3;
      }
      .price,
      .line b {
        flex: none;
      }
      .bar {
        height: 8px;
        margin-top: var(--space-1);
        border-radius: 4px;
        background: var(--line);
      }
      .bar div {
        height: 100%;
        border-radius: inherit;
        background: var(--accent);
      }
      dl {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: var(--space-3);
        margin: 0;
      }
      .caveat {
        padding: var(--space-2) var(--space-3);
        border-radius: var(--radius-sm);
        background: var(--warn-soft);
        font-size: 13px;
        line-height: 1.35;
      }
    `,
  ];

  private renderBill({ before, after }: Bill): TemplateResult {
    const t = packagesTexts[this.language];
    const left = before > 0 ? Math.min(Math.max(after / before, 0), 1) : 0;
    return html`<div>
      <p class="line">
        <span class="note">${after < 0 ? t.credit : t.billAfter}</span>
        <b>${this.rough(Math.abs(after))}</b>
      </p>
      <div class="bar" aria-hidden="true"><div .style=${`width: ${left * 100}%`}></div></div>
    </div>`;
  }

  private doubt(doubt: Notice): string {
    const other = doubt.params?.otherNpv;
    if (typeof other !== 'number' || doubt.code !== 'charge-on-own-use')
      return doubtText(doubt, this.language, this.result.currency);
    const t = packagesTexts[this.language];
    return (other < 0 ? t.doubtLoss : t.doubtGain)({ amount: this.rough(Math.abs(other)) });
  }

  /** What would stop the package or overturn its figures. Advice on its price is left out. */
  private get caveats(): string[] {
    const { buildable, obstacles, doubts, notes } = this.offer;
    const worded = (notice: Notice): string =>
      noticeText(notice, this.language, this.result.currency);
    if (!buildable) return [packagesTexts[this.language].unbuildable, ...obstacles.map(worded)];
    const supply = notes.filter(({ code }) => code === 'needs-three-phases');
    return [...doubts.map((doubt) => this.doubt(doubt)), ...supply.map(worded)];
  }

  private renderFigures(): TemplateResult {
    const t = packagesTexts[this.language];
    const { money, bill } = this.offer;
    const { years } = this.result;
    return html`${bill ? this.renderBill(bill) : nothing}
      <dl>
        <div>
          <dt class="note">${t.payback}</dt>
          <dd data-figure="payback" data-offer=${this.index}>
            ${money.paybackYears === null ? t.never({ years }) : t.years({ count: this.tenths(money.paybackYears) })}
          </dd>
        </div>
        <div>
          <dt class="note">${(money.npv < 0 ? t.loss : t.gain)({ years })}</dt>
          <dd data-figure="npv" data-offer=${this.index}>${this.rough(Math.abs(money.npv))}</dd>
        </div>
      </dl>`;
  }

  protected override render(): TemplateResult {
    const t = packagesTexts[this.language];
    const { name, kwp, battery, price, buildable, energy } = this.offer;
    const standing = standingOf(this.result, this.index);
    const isMarked = this.index === markedOffer(this.result);
    const tieBadge = isMarked ? t.badges.cheapest : t.badges.tied;
    const isBest = isMarked && this.result.offers.length > 1;
    const badge = standing === 'tied' ? tieBadge : isBest && t.badges.best;
    const system = systemText(kwp, battery?.kwh, this.language);
    const yields = t.yields({ kwh: this.whole(Math.round(energy.annualKwh / 100) * 100) });
    const { caveats } = this;
    return html`<article class="card ${isMarked ? 'marked' : ''}" aria-labelledby="name">
      <div class="stack">
        <header>
          <div class="line">
            <h3 id="name">${name}</h3>
            <p class="price" data-figure="price" data-offer=${this.index}>${this.money(price)}</p>
          </div>
          <p class="note">${name.includes(system) ? yields : `${system} · ${yields}`}</p>
        </header>
        ${badge ? html`<p class="badge">${badge}</p>` : nothing}
        ${buildable ? this.renderFigures() : nothing}
        ${caveats.length ? html`<p class="caveat">${caveats.join(' ')}</p>` : nothing}
      </div>
      <liakada-request .answer=${this.answer} .index=${this.index}></liakada-request>
    </article>`;
  }
}
