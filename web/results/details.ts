import type { Result, Year } from 'liakada';
import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Plot } from '../charts/line-chart.js';
import '../charts/line-chart.js';
import { formatMoney, formatNumber, formatPercent } from '../lib/format.js';
import { LocalisedElement } from '../lib/localised-element.js';
import { base } from '../styles/base.js';
import { chartTexts } from '../texts/charts.js';

function table(label: string, [head = [], ...rows]: string[][]): TemplateResult {
  return html`<div class="scroll" role="group" tabindex="0" aria-label=${label}>
    <table>
      <thead>
        <tr>
          ${head.map((cell) => html`<th scope="col">${cell}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ([name, ...cells]) =>
            html`<tr>
              <th scope="row">${name}</th>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/** The charts and tables behind the verdict. */
@customElement('liakada-result-details')
export class ResultDetails extends LocalisedElement {
  static override styles = [
    base,
    css`
      .scroll {
        overflow-x: auto;
      }
      table {
        width: 100%;
        border-collapse: collapse;
        font-size: var(--text-sm);
        font-variant-numeric: tabular-nums;
      }
      th,
      td {
        padding: var(--space-1) var(--space-2);
        border-bottom: 1px solid var(--line);
        text-align: end;
      }
      th:first-child {
        padding-inline-start: 0;
        text-align: start;
        font-weight: 400;
      }
      summary {
        padding-block: var(--space-2);
        cursor: pointer;
        overflow-wrap: anywhere;
      }
    `,
  ];

  @property({ attribute: false }) result?: Result;

  override render(): TemplateResult {
    if (!this.result) return html``;
    const { language } = this;
    const { offers, currency, years } = this.result;
    const t = chartTexts[language];
    const money = (value: number) => formatMoney(value, currency, language);
    const number = (value: number) => formatNumber(value, language);
    const month = new Intl.DateTimeFormat(language, { month: 'short' });
    const cash: Plot = {
      title: t.cash,
      readoutPrefix: t.year,
      format: money,
      labels: Array.from({ length: years + 1 }, (_, year) => String(year)),
      series: offers.map(({ name, money }) => ({
        name,
        values: money.years.map((year) => year.cumulative),
      })),
    };
    const monthly: Plot = {
      title: t.monthly,
      format: number,
      labels: Array.from({ length: 12 }, (_, i) => month.format(new Date(2001, i, 15))),
      series: offers.map(({ name, energy }) => ({ name, values: energy.monthlyKwh })),
    };
    const lossNames = new Set(
      offers.flatMap(({ energy }) => energy.losses.map(({ name }) => name)),
    );
    const losses = [...lossNames].map((name) => [
      t.lossNames[name],
      ...offers.map(({ energy }) =>
        formatPercent(energy.losses.find((loss) => loss.name === name)?.fraction ?? 0, language),
      ),
    ]);
    const columns = Object.keys(t.columns) as (keyof typeof t.columns)[];
    const yearRow = (year: Year) => [
      String(year.year),
      ...columns.map((key) => (key === 'energyKwh' ? number : money)(year[key])),
    ];
    return html`<div class="stack">
      <section class="card stack">
        <h2>${t.cash}</h2>
        <p class="note">${t.cashNote}</p>
        <liakada-line-chart .plot=${cash}></liakada-line-chart>
      </section>
      <section class="card stack">
        <h2>${t.monthly}</h2>
        <liakada-line-chart .plot=${monthly}></liakada-line-chart>
      </section>
      <section class="card stack">
        <h2>${t.losses}</h2>
        ${table(t.losses, [[t.lossNote, ...offers.map(({ name }) => name)], ...losses])}
      </section>
      <section class="card">
        <h2>${t.table}</h2>
        ${offers.map(
          ({ name, money }) =>
            html`<details>
              <summary>${name}</summary>
              ${table(name, [[t.year, ...Object.values(t.columns)], ...money.years.map(yearRow)])}
            </details>`,
        )}
      </section>
    </div>`;
  }
}
