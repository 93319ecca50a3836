import type { Swing } from 'liakada';
import type { TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { barList, type Bar } from '../../ui/charts/bar-list.js';
import { formatNumber } from '../../ui/format.js';
import { riskTexts } from '../../texts/compiled/risk.generated.js';
import { ComputedPanel } from './computed-panel.js';

const RATES: Swing['factor'][] = ['importPriceGrowth', 'discountRate', 'timing'];

@customElement('liakada-tornado')
export class TornadoPanel extends ComputedPanel<'tornado'> {
  protected readonly job = 'tornado';
  protected override readonly room: [number, number] = [280, 770];

  private barOf({ factor, low, high }: Swing): Bar {
    const t = riskTexts[this.language];
    const isRate = RATES.includes(factor);
    const change = (share: number): string =>
      `${share > 0 ? '+' : ''}${isRate ? formatNumber(share * 100, this.language, 1) : this.percent(share)}`;
    return {
      name: `${t.tornado.factors[factor]} (${t.risk.range({ low: change(low.change), high: change(high.change) })}${isRate ? t.tornado.points : ''})`,
      from: low.npv,
      to: high.npv,
      colour: this.colour(this.index),
      text: t.risk.range({ low: this.rough(low.npv), high: this.rough(high.npv) }),
    };
  }

  protected override render(): TemplateResult {
    const t = riskTexts[this.language].tornado;
    return this.computedCard(
      t.heading,
      t.note({ npv: this.rough(this.offer.money.npv) }),
      ({ npv, swings }) =>
        barList(
          swings.map((swing) => this.barOf(swing)),
          npv,
        ),
    );
  }
}
