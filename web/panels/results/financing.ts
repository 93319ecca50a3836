import type { OfferResult, Project, Result } from 'liakada';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { resultTexts } from '../../texts/compiled/result.generated.js';
import { termsTexts } from '../../texts/compiled/terms.generated.js';
import { formatPercent } from '../../ui/format.js';
import { table } from '../../ui/table.js';
import { ComputedPanel } from './computed-panel.js';
import { yearsText } from './figures.js';

/** One offer paid in cash and with a loan: its own, or else an example. */
@customElement('liakada-financing')
export class Financing extends ComputedPanel<'evaluate'> {
  static override styles = [
    ComputedPanel.styles,
    css`
      .stand-in {
        gap: inherit;
        visibility: hidden;
      }
    `,
  ];

  protected readonly job = 'evaluate';

  private made?: { from: Project; index: number; project: Project };

  /** The financed twin comes last, so that every other offer keeps its place and its extras. */
  protected override get project(): Project {
    const { index } = this;
    const from = this.answer.project;
    if (this.made?.from === from && this.made.index === index) return this.made.project;
    const { loan = {}, ...cash } = from.offers[index] ?? {};
    const project = { ...from, offers: [...from.offers.with(index, cash), { ...cash, loan }] };
    this.made = { from, index, project };
    return project;
  }

  private describeLoan({ offers, assumptions }: Result): string {
    const own = this.answer.project.offers[this.index]?.loan;
    const term = (key: 'rate' | 'months'): number =>
      own?.[key] ??
      Number(
        assumptions.find(({ path }) => path === `offers[${offers.length - 1}].loan.${key}`)
          ?.value ?? 0,
      );
    const t = termsTexts[this.language].financing;
    return (own ? t.own : t.example)({
      amount: this.money(offers.at(-1)?.money.years[0]?.debt ?? 0),
      rate: formatPercent(term('rate'), this.language, 2),
      months: term('months'),
    });
  }

  private renderWays(result: Result): TemplateResult {
    const t = termsTexts[this.language].financing;
    const { figures } = resultTexts[this.language];
    const ways = [result.offers[this.index], result.offers.at(-1)].flatMap((way) => way ?? []);
    const row = (label: string, text: (money: OfferResult['money']) => string): string[] => [
      label,
      ...ways.map(({ money }) => text(money)),
    ];
    return html`<p>${this.describeLoan(result)}</p>
      ${table(
        t.heading,
        ['', t.cash, t.loan],
        [
          row(t.outlay, ({ outlay }) => this.money(outlay)),
          row(figures.instalment, ({ monthlyInstalment }) =>
            monthlyInstalment ? this.money(monthlyInstalment) : '–',
          ),
          row(t.paid, ({ outlay, years }) =>
            this.money(years.reduce((paid, year) => paid + year.loanPayments, outlay)),
          ),
          row(figures.payback, ({ paybackYears }) => yearsText(paybackYears, this.language)),
          row(figures.npv, ({ npv }) => this.rough(npv)),
        ],
      )}`;
  }

  /** The same words and rows, unseen, with the offer's own figures in both columns. */
  protected override renderRoom(): TemplateResult {
    const { result, offer } = this;
    return html`<div class="stack stand-in">
      ${this.renderWays({ ...result, offers: [...result.offers, offer] })}
    </div>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const t = termsTexts[this.language].financing;
    return this.computedCard(t.heading, '', (result) => this.renderWays(result));
  }
}
