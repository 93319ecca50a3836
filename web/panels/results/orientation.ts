import type { OrientationMap } from 'liakada';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { heatMap } from '../../ui/charts/heat-map.js';
import { formTexts } from '../../texts/compiled/form.generated.js';
import { panelTexts } from '../../texts/compiled/panel.generated.js';
import { ComputedPanel } from './computed-panel.js';

const NEAR_ENOUGH = 0.995;

/** Yield by tilt and direction, with the roof marked. Fires `liakada-orient` to turn it. */
@customElement('liakada-orientation')
export class OrientationPanel extends ComputedPanel<'orientationMap'> {
  protected readonly job = 'orientationMap';
  protected override readonly room: [number, number] = [355, 420];

  private orient(azimuth: number, tilt: number): void {
    const detail = { offer: this.index, array: 0, tilt, azimuth: azimuth % 360 };
    this.dispatchEvent(
      new CustomEvent('liakada-orient', { detail, bubbles: true, composed: true }),
    );
  }

  private renderMap({ tilts, azimuths, kwhPerKwp, best, own }: OrientationMap): TemplateResult {
    const t = panelTexts[this.language].orientation;
    const { compassLetters, directions } = formTexts[this.language];
    const share = (kwh: number): number => (best.kwhPerKwp > 0 ? kwh / best.kwhPerKwp : 0);
    const isBest = share(own.kwhPerKwp) >= NEAR_ENOUGH;
    const direction = directions[Math.round(best.azimuth / 45) % 8]?.toLowerCase() ?? '';
    const map = heatMap({
      label: t.heading,
      x: {
        values: azimuths,
        ticks: [0, 90, 180, 270, 360],
        format: (angle) => compassLetters[(angle / 90) % 4] ?? `${angle}°`,
      },
      y: { values: tilts, ticks: [0, 30, 60, 90], format: (angle) => `${angle}°` },
      cells: kwhPerKwp.map((row) => row.map(share)),
      format: this.percent,
      bands: [0.5, 0.65, 0.8, 0.9, 0.95, 0.98],
      marks: [
        { x: best.azimuth, y: best.tilt, name: t.best },
        ...this.offer.arrays.map(({ azimuth, tilt }, i, all) => ({
          x: azimuth,
          y: tilt,
          name: all.length > 1 ? `${t.own} ${i + 1}` : t.own,
          colour: this.colour(this.index),
        })),
      ],
    });
    return html`<p>
        ${isBest ? t.isBest : t.gives({ share: this.percent(share(own.kwhPerKwp)) })}
        ${t.bestIs({ direction, azimuth: best.azimuth, tilt: best.tilt })}
      </p>
      ${map}
      ${isBest || this.printed ? nothing : html`<p><button class="button" @click=${() => this.orient(best.azimuth, best.tilt)}>${t.useBest}</button></p>`}`;
  }

  protected override render(): TemplateResult {
    const t = panelTexts[this.language].orientation;
    return this.computedCard(t.heading, t.note, (map) => this.renderMap(map));
  }
}
