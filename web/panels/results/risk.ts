import type { RiskResult, Spread } from 'liakada';
import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { barList } from '../../ui/charts/bar-list.js';
import { formatChance } from '../../ui/format.js';
import { table } from '../../ui/table.js';
import { resultTexts } from '../../texts/compiled/result.generated.js';
import { riskTexts } from '../../texts/compiled/risk.generated.js';
import { ComputedPanel } from './computed-panel.js';

/** How sure the figures are. */
@customElement('liakada-risk')
export class RiskPanel extends ComputedPanel<'risk'> {
  protected readonly job = 'risk';
  protected override readonly room: [number, number] = [277, 450];

  protected override get options(): undefined {
    return undefined;
  }

  private renderRisk({ offers }: RiskResult): TemplateResult {
    const t = riskTexts[this.language].risk;
    const names = this.result.offers.map(({ name }) => name);
    const range = <T>({ p10, p90 }: Spread<T>, format: (value: T) => string): string =>
      t.range({ low: format(p10), high: format(p90) });
    const years = (value: number | null): string =>
      value === null ? resultTexts[this.language].never.toLowerCase() : this.tenths(value);
    const chance = (share: number): string => formatChance(share, this.language);
    const bars = offers.map(({ npv }, i) => ({
      name: names[i],
      from: npv.p10,
      to: npv.p90,
      mark: npv.p50,
      colour: this.colour(i),
      text: range(npv, this.rough),
    }));
    const rows = [
      [t.chanceBest, ...offers.map(({ chanceBest }) => chance(chanceBest))],
      [t.chanceOfLoss, ...offers.map(({ chanceOfLoss }) => chance(chanceOfLoss))],
      [t.payback, ...offers.map(({ paybackYears }) => range(paybackYears, years))],
    ];
    const yields = offers.map(({ annualKwh }) =>
      annualKwh.p90 ? range(annualKwh, (kwh) => this.whole(Math.round(kwh / 100) * 100)) : '–',
    );
    if (offers.some(({ annualKwh }) => annualKwh.p90)) rows.push([t.yield, ...yields]);
    return html`<h3>${resultTexts[this.language].figures.npv}</h3>
      ${barList(bars, 0)} ${table(t.heading, ['', ...names], rows.slice(offers.length > 1 ? 0 : 1))}`;
  }

  protected override render(): TemplateResult {
    const t = riskTexts[this.language].risk;
    return this.computedCard(t.heading, t.note, (risk) => this.renderRisk(risk));
  }
}
