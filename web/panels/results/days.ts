import type { MeanDay } from 'liakada';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { homeTexts } from '../../texts/compiled/home.generated.js';
import { seriesChart, type Series } from '../../ui/charts/series-chart.js';
import { roundedTo } from '../../ui/rounding.js';
import { ComputedPanel } from './computed-panel.js';

const SOURCES = [
  ['sunKwh', 'sun', 'var(--sun)'],
  ['batteryKwh', 'battery', 'var(--series-3)'],
  ['gridKwh', 'grid', 'var(--line-strong)'],
  ['spareKwh', 'spare', 'color-mix(in srgb, var(--sun) 35%, var(--surface))'],
] as const;

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

const highest = (day: MeanDay): number =>
  Math.max(...day.sunKwh.map((_, hour) => total(SOURCES.map(([key]) => day[key][hour] ?? 0))));

/** Where the home's power comes from on a mean summer and winter day. */
@customElement('liakada-days')
export class Days extends ComputedPanel<'typicalDays'> {
  protected readonly job = 'typicalDays';
  protected override readonly room: [number, number] = [295, 656];

  private summary({ sunKwh, batteryKwh, gridKwh }: MeanDay): string {
    const parts = [sunKwh, batteryKwh, gridKwh].map(total);
    const used = total(parts);
    const [sun = '', battery, grid = ''] = roundedTo(
      100,
      parts.map((kwh) => (100 * kwh) / (used || 1)),
    ).map((share) => this.percent(share / 100));
    return homeTexts[this.language].days.summary({
      used: this.whole(used),
      sun,
      grid,
      battery: this.offer.battery && battery,
    });
  }

  private renderDay(title: string, day: MeanDay, reach: number): TemplateResult {
    const t = homeTexts[this.language].days;
    const series = SOURCES.map(([key, name, colour]): Series => ({
      name: t[name],
      colour,
      kind: 'area',
      values: day[key],
    }));
    return html`<div>
      <h3>${title}</h3>
      <p class="note">${this.summary(day)}</p>
      ${seriesChart({
        label: title,
        xs: [...day.sunKwh.keys()],
        xTicks: [0, 6, 12, 18],
        formatX: (hour) => `${String(hour).padStart(2, '0')}:00`,
        formatY: (kw) => `${this.tenths(kw)} kW`,
        series: series.filter(({ values }) => values.some((kwh) => kwh > 0.005)),
        reach,
        height: 200,
      })}
    </div>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.result.consumption?.annualKwh) return nothing;
    const t = homeTexts[this.language].days;
    return this.computedCard(t.heading, t.note, ({ summerMean, winterMean }) => {
      const reach = Math.max(highest(summerMean), highest(winterMean));
      return html`<div class="halves">
        ${this.renderDay(t.summer, summerMean, reach)}
        ${this.renderDay(t.winter, winterMean, reach)}
      </div>`;
    });
  }
}
