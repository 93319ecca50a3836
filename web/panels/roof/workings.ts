import type { RoofResult } from 'liakada';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { seriesChart } from '../../ui/charts/series-chart.js';
import { formatNumber, monthNames } from '../../ui/format.js';
import { choiceLabel } from '../../ui/input-text.js';
import { table } from '../../ui/table.js';
import { Panel } from '../results/panel.js';
import { roofTexts } from '../../texts/compiled/roof.generated.js';

/** The figures behind the advice on a roof. They give no verdict of their own. */
@customElement('liakada-roof-workings')
export class Workings extends Panel {
  static override styles = [
    Panel.styles,
    css`
      section {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
      }
    `,
  ];

  @property({ attribute: false }) layout!: RoofResult;

  private renderElectronics({ electronics, arrays }: RoofResult): TemplateResult {
    const t = roofTexts[this.language].shade;
    const rows = electronics.map((row, i) => [
      choiceLabel('offers[].electronics', row.kind, this.language),
      `${this.whole(row.shadeLossKwh)} kWh`,
      ...(i === 0 ? ['–', '–'] : [this.money(row.price), this.money(row.npv)]),
    ]);
    return html`<h3>${t.heading}</h3>
      ${table(t.heading, ['', ...t.columns], rows)}
      <p class="note">${t.ownLoss}</p>
      ${arrays.map(({ rowPitch, fallback }) =>
        rowPitch || fallback
          ? html`<p class="note">
              ${rowPitch ? t.pitch({ metres: formatNumber(rowPitch, this.language, 2) }) : nothing}
              ${fallback ? t.fallbacks[fallback] : nothing}
            </p>`
          : nothing,
      )}`;
  }

  private renderHeat({ hotSpot, modules }: RoofResult): TemplateResult {
    const t = roofTexts[this.language].shade;
    const hours = Math.max(0, ...modules.map(({ hotHours }) => hotHours));
    const celsius = this.whole(5 * Math.round((hotSpot?.glassCelsius ?? 0) / 5));
    return html`<h3>${t.hotSpot}</h3>
      <p>
        ${hotSpot ? t.hottest({ celsius, month: monthNames(this.language)[hotSpot.month - 1] ?? '', hour: Math.floor(hotSpot.hour) }) : t.noHotSpot}
        ${hours > 0 ? t.hotHours({ hours }) : nothing}
      </p>`;
  }

  private renderSunPaths({ sunPaths }: RoofResult): TemplateResult {
    const t = roofTexts[this.language].sun;
    const above = (values: number[]): number[] => values.map((angle) => Math.max(angle, 0));
    const paths = (['june', 'march', 'december'] as const).map((key, i) => ({
      name: t[key],
      colour: `var(--series-${[1, 3, 0][i]})`,
      values: above(sunPaths[key]),
    }));
    return html`<h3>${t.heading}</h3>
      ${seriesChart({
        label: t.heading,
        xs: sunPaths.azimuths,
        xTicks: sunPaths.azimuths.slice(1, -1).filter((azimuth) => azimuth % 90 === 0),
        formatX: (azimuth) =>
          t.compass[((azimuth + 360) % 360) / 90] ?? `${this.whole((azimuth + 360) % 360)}°`,
        formatY: (angle) => `${this.whole(angle)}°`,
        series: [
          { name: t.horizon, colour: 'var(--line-strong)', kind: 'area', values: sunPaths.horizon },
          ...paths,
        ],
        height: 200,
      })}`;
  }

  protected override render(): TemplateResult {
    const { layout } = this;
    return html`<section>
      ${this.renderElectronics(layout)} ${this.renderHeat(layout)} ${this.renderSunPaths(layout)}
    </section>`;
  }
}
