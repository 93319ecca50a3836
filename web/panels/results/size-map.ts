import { scaleLinear } from 'd3-scale';
import type { SizeMap } from 'liakada';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { heatMap } from '../../ui/charts/heat-map.js';
import { field } from '../form/fields.js';
import { fold } from '../form/section.js';
import { formatNumber } from '../../ui/format.js';
import { riskTexts } from '../../texts/compiled/risk.generated.js';
import { ComputedPanel } from './computed-panel.js';

/** Round edges that crowd towards the best, where the choice is made. */
function bandsOf(npv: number[][]): number[] {
  const sorted = npv.flat().sort((a, b) => a - b);
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))] ?? 0;
  const [first = 0, second = 1] = scaleLinear([at(0.5), at(1)], [0, 1]).ticks(25);
  const step = second - first;
  return [
    ...new Set(
      [0.15, 0.35, 0.55, 0.72, 0.86, 0.95].map((share) => Math.floor(at(share) / step) * step),
    ),
  ];
}

/** NPV over the size of array and battery, with the offers on it. */
@customElement('liakada-size-map')
export class SizeMapPanel extends ComputedPanel<'sizeMap'> {
  protected readonly job = 'sizeMap';
  protected override readonly room: [number, number] = [422, 590];

  private get hasOwnPrices(): boolean {
    return Object.values(this.answer.project.sizePrices ?? {}).some((price) => price !== undefined);
  }

  private renderPrices(): TemplateResult {
    const map = this.analysis.last?.value;
    const derived = { fixed: map?.fixedPrice, perKwp: map?.pricePerKwp, perKwh: map?.pricePerKwh };
    return fold(
      riskTexts[this.language].size.setPrices,
      html`<div class="halves">
        ${Object.entries(derived).map(([key, price]) => field(`sizePrices.${key}`, { derived: this.hasOwnPrices ? price : undefined }))}
      </div>`,
    );
  }

  private renderMap({
    batteryKwh,
    best,
    limit,
    needsThreePhases,
    ...all
  }: SizeMap): TemplateResult {
    const t = riskTexts[this.language].size;
    if (best.kwp === 0) return html`<p>${t.noRoom}</p>`;
    // Sizes that cannot be built are left out, so that none outshines the best.
    const kwp = all.kwp.filter((size, i) => size <= limit.kwp + 1e-9 || i < 2);
    const npv = all.npv.map((row) => row.slice(0, kwp.length));
    const sized =
      (unit: string) =>
      (value: number): string =>
        `${formatNumber(value, this.language, 2)}\u00a0${unit}`;
    const map = heatMap({
      label: t.heading,
      x: { values: kwp, format: sized('kWp') },
      y: { values: batteryKwh, format: sized('kWh') },
      cells: npv,
      format: this.rough,
      bands: bandsOf(npv),
      marks: [
        { x: best.kwp, y: best.batteryKwh, name: t.best },
        ...this.result.offers
          .map((offer, i) => ({
            x: offer.kwp,
            y: offer.battery?.kwh ?? 0,
            name: `${offer.name} (${this.rough(offer.money.npv)})`,
            colour: this.colour(i),
          }))
          .filter(({ x }) => x > 0 && x <= limit.kwp + 1e-9),
      ],
    });
    const amount = this.hasOwnPrices ? this.money : this.rough;
    const amounts = {
      fixed: amount(all.fixedPrice),
      perKwp: amount(all.pricePerKwp),
      perKwh: amount(all.pricePerKwh),
    };
    const battery = best.batteryKwh > 0 ? sized('kWh')(best.batteryKwh) : undefined;
    return html`<p>
        ${best.npv < 0 ? t.nonePays : t.bestIs({ kwp: sized('kWp')(best.kwp), battery, price: this.rough(best.price), npv: this.rough(best.npv) })}
        ${best.kwp >= limit.kwp ? t.limits[limit.reason]({ kwp: sized('kWp')(limit.kwp) }) : nothing}
        ${needsThreePhases && best.npv >= 0 ? t.needsThreePhases : nothing}
      </p>
      ${map}
      <p class="note">${this.hasOwnPrices ? t.ownPrices(amounts) : t.prices(amounts)}</p>`;
  }

  protected override render(): TemplateResult {
    const t = riskTexts[this.language].size;
    return this.computedCard(
      t.heading,
      t.note,
      (map) => this.renderMap(map),
      this.printed ? nothing : this.renderPrices(),
    );
  }
}
