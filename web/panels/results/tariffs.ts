import type { RankedTariff, TariffRanking } from 'liakada';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { valueAt } from '../../study/paths.js';
import { tariffsTexts } from '../../texts/compiled/tariffs.generated.js';
import { translated } from '../../texts/language.js';
import { ComputedPanel } from './computed-panel.js';
import { shownAfter } from './figures.js';

/** A smaller share of the bill without panels is within the error of the prices. */
const TELLING_SHARE = 0.02;

/** Rounded as the answer's bill is once the tariff is adopted. */
const shown = ({ billBefore, bill }: RankedTariff): number => shownAfter(billBefore, bill);

/** The first year's bill under each tariff of the country. Fires `liakada-adopt` with a study's changes. */
@customElement('liakada-tariffs')
export class TariffsPanel extends ComputedPanel<'rankTariffs'> {
  static override styles = [
    ComputedPanel.styles,
    css`
      .computed:not([aria-busy='true']) {
        min-height: 0;
      }
      ol {
        padding: 0;
        list-style: none;
      }
      li {
        display: grid;
        grid-template-columns: 1fr auto;
        gap: var(--space-1) var(--space-3);
        align-items: start;
        padding-block: var(--space-3);
        border-top: 1px solid var(--line);
      }
      .amount {
        grid-column: 2;
        font-variant-numeric: tabular-nums;
        text-align: end;
      }
      .facts {
        grid-column: 1 / -1;
      }
      li .button {
        justify-self: start;
      }
      .note.amount {
        align-self: center;
      }
    `,
  ];

  protected readonly job = 'rankTariffs';
  protected override readonly room: [number, number] = [390, 580];
  /** The preset last adopted, and the changes that bring back what it replaced. */
  @state() private adopted?: { preset: string; back: Record<string, unknown> };

  private change(detail: Record<string, unknown>): void {
    this.dispatchEvent(new CustomEvent('liakada-adopt', { detail, bubbles: true, composed: true }));
  }

  private goBack(): void {
    this.change(this.adopted?.back ?? {});
    this.adopted = undefined;
  }

  /** A bill in money was run up under the old tariff, so the kWh behind it take its place. */
  private adopt({ preset, tariff }: RankedTariff, annualKwh?: number): void {
    const detail = {
      preset,
      tariff: Object.keys(tariff as object).length ? tariff : undefined,
      ...(annualKwh !== undefined && {
        'consumption.annualKwh': annualKwh,
        'consumption.bill': undefined,
        ...(this.project.existing && { 'existing.netUse': false }),
      }),
    };
    const earlier = this.adopted?.preset === this.result.preset ? this.adopted.back : {};
    const before = Object.keys(detail).map((path) => [path, valueAt(this.project, path)] as const);
    this.adopted = { preset, back: { ...Object.fromEntries(before), ...earlier } };
    this.change(detail);
  }

  private facts({ own, typed, needs, unverified, understatesBattery }: RankedTariff): string {
    const t = tariffsTexts[this.language];
    const list = (items: string[]): string => new Intl.ListFormat(this.language).format(items);
    const kindOf = (path: string): string =>
      path.includes('export')
        ? t.prices.selling
        : /charges|fixed|Kva/.test(path)
          ? t.prices.charges
          : /import|supply/.test(path)
            ? t.prices.buying
            : t.prices.rules;
    return [
      own && t.own,
      typed && t.typed,
      needs.length && t.needs({ things: list(needs.map((need) => t.things[need])) }),
      unverified.length && t.unverified({ prices: list([...new Set(unverified.map(kindOf))]) }),
      understatesBattery && t.understates,
    ]
      .filter(Boolean)
      .join(' ');
  }

  private renderRow(row: RankedTariff, own: RankedTariff, annualKwh?: number): TemplateResult {
    const t = tariffsTexts[this.language];
    const name = translated(row.name, this.language);
    const more = shown(row) - shown(own);
    const amount = this.money(Math.abs(more));
    return html`<li>
      <b>${name}</b><b class="amount">${this.money(shown(row))}</b>
      <span class="note facts">${this.facts(row)}</span>
      ${row.own || this.printed ? nothing : html`<button class="button" aria-label=${`${t.adopt}: ${name}`} ?disabled=${!this.analysis.current} @click=${() => this.adopt(row, annualKwh)}>${t.adopt}</button>`}
      ${more ? html`<span class="note amount">${(more < 0 ? t.less : t.more)({ amount })}</span>` : nothing}
    </li>`;
  }

  private renderRanking({ tariffs, annualKwh }: TariffRanking): TemplateResult {
    const t = tariffsTexts[this.language];
    const own = tariffs.find((row) => row.own);
    const [best] = tariffs;
    if (!own || !best || tariffs.length < 2) return html`<p>${t.none}</p>`;
    const saving = shown(own) - shown(best);
    const isTelling = saving > TELLING_SHARE * Math.abs(this.offer.bill?.before ?? 0);
    const name = translated(best.name, this.language);
    return html`<p>
        ${isTelling ? t.cheaper({ name, amount: this.money(saving) }) : best.own ? t.ownIsBest : t.ownIsClose}
      </p>
      <ol>
        ${tariffs.map((row) => this.renderRow(row, own, annualKwh))}
      </ol>
      ${tariffs.some(({ bill }) => bill < 0) ? html`<p class="note">${t.negative}</p>` : nothing}
      ${annualKwh === undefined ? nothing : html`<p class="note">${t.keepsUse({ kwh: this.whole(annualKwh) })}</p>`}`;
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.offer.bill) return nothing;
    const t = tariffsTexts[this.language];
    const back =
      this.adopted?.preset === this.result.preset
        ? html`<p><button class="link" @click=${this.goBack}>${t.back}</button></p>`
        : nothing;
    return this.computedCard(t.heading, t.note, (ranking) => this.renderRanking(ranking), back);
  }
}
