import type { Appraisal, Business as Inputs, Notice, Returns, StatementYear } from 'liakada';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { field, fields } from '../../panels/form/fields.js';
import '../../panels/form/section.js';
import { example } from '../../panels/tool/examples.js';
import { inputsTable } from '../../panels/tool/inputs-table.js';
import { withOwnPlace } from '../../panels/tool/own-place.js';
import { SectionView } from '../../panels/tool/section-view.js';
import { withValue } from '../../study/paths.js';
import { businessTexts } from '../../texts/compiled/business.generated.js';
import { translated } from '../../texts/language.js';
import { barList } from '../../ui/charts/bar-list.js';
import { monthAxis } from '../../ui/charts/month-axis.js';
import { seriesChart } from '../../ui/charts/series-chart.js';
import { formatList, formatPercent, formatPrice, roughly } from '../../ui/format.js';
import { noticeText } from '../../ui/notices.js';
import { table } from '../../ui/table.js';
import { B, type FormContext } from './form-context.js';
import { moneyForm } from './money-form.js';
import { ownUseCard } from './own-use.js';
import { parkForm } from './park-form.js';
import { blankShop, missingOfShop, shopForm, shopNames } from './shop-form.js';
import { isMadeUp, withoutExampleHome } from './starts.js';
import { earningsWords, fundingWords, rangeWords, shownCover, verdictHeading } from './verdict.js';

type Column = keyof typeof businessTexts.en.columns & keyof StatementYear;

@customElement('liakada-business')
export class Business extends SectionView<Appraisal> {
  static override styles = [
    ...SectionView.styles,
    css`
      .starts {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 300px), 1fr));
        gap: var(--space-4);
      }
      .starts .card {
        grid-template-rows: auto 1fr auto;
      }
      .caution {
        padding: var(--space-2) var(--space-3);
        border-radius: var(--radius-sm);
        background: var(--warn-soft);
      }
      @container (min-width: 920px) {
        .recap {
          display: none;
        }
      }
      details.card[open] > summary {
        margin-bottom: var(--space-3);
      }
    `,
  ];

  protected readonly key = 'business';

  private get context(): FormContext {
    const { store, language } = this;
    return { store, language, business: store.draft.business ?? {} };
  }

  private rough(amount: number): string {
    return this.money(roughly(amount));
  }

  private irr({ irrRoots }: Returns): string {
    const rates = irrRoots.map((rate) => formatPercent(rate, this.language));
    return rates.join(businessTexts[this.language].or) || '–';
  }

  private years(years: number | null): string {
    const t = businessTexts[this.language];
    return years === null ? t.never : t.years({ years: this.number(years, 1) });
  }

  private lever(name: Appraisal['sensitivity'][number]['name'], change: number): string {
    return `${businessTexts[this.language].levers[name]} ${change > 0 ? '+' : ''}${formatPercent(change, this.language)}`;
  }

  protected override takeOver(section: unknown): void {
    super.takeOver(section && withOwnPlace(section as Inputs, this.store.draft, B));
  }

  private begin(section: unknown): void {
    if (this.store.isExample) void this.store.set(withoutExampleHome(this.store.draft));
    this.takeOver(section);
    this.scrollIntoView();
  }

  private folded(heading: string, content: unknown): TemplateResult {
    return html`<details class="card" ?open=${this.isReport}>
      <summary><h2>${heading}</h2></summary>
      <div class="stack">${content}</div>
    </details>`;
  }

  protected renderStart(): TemplateResult {
    const { language } = this;
    const t = businessTexts[language];
    const start = (kind: 'shop' | 'park', section: unknown): TemplateResult =>
      this.card(
        t.start[kind].heading,
        html`<p>${t.start[kind].text}</p>
          <div>
            <button class="button primary" @click=${() => this.begin(section)}>
              ${t.start[kind].button}
            </button>
          </div>`,
      );
    return html`<div class="starts">
        ${start('shop', blankShop(language))} ${start('park', example(B, 'start', language))}
      </div>
      ${this.undoLink()} ${this.examplesFold(this.examplesField())}`;
  }

  /** On a narrow page the verdict is far above the last field, so it is repeated there. */
  private renderRecap(): TemplateResult | typeof nothing {
    const found = this.store.answer?.business;
    if (!found || this.store.isStale(B)) return nothing;
    const jump = (): void => this.renderRoot.querySelector('.lead')?.scrollIntoView();
    return html`<div class="card stack recap">
      <p><b>${verdictHeading(found, this.language)}</b></p>
      <button class="button primary" @click=${jump}>
        ${businessTexts[this.language].seeAnswer}
      </button>
    </div>`;
  }

  private examplesFold(content: unknown): TemplateResult {
    const label = businessTexts[this.language].form.examples;
    return html`<liakada-section class="card" .label=${label}>${content}</liakada-section>`;
  }

  protected renderForm(): TemplateResult {
    const { context } = this;
    const { ownUse, preset } = context.business;
    const rules = [
      ownUse ? nothing : field(`${B}.preset`),
      preset === 'gr-law-3468' ? fields(B, 'grid', 'investor', 'zone') : nothing,
    ];
    return html`${(ownUse ? shopForm : parkForm)(context, this.placeField())} ${this.renderRecap()}
    ${moneyForm(context)} ${this.examplesFold([this.examplesField(), rules])}`;
  }

  /** What has not been said yet is asked for, and is no fault. */
  protected override renderError(error: Notice): TemplateResult {
    const t = businessTexts[this.language].missing;
    const { context } = this;
    if (error.code === 'no-market')
      return html`<p class="card refusal" role="alert">${t.market}</p>`;
    const ofPark = error.path === 'site' ? [t.place] : [];
    const missing = context.business.ownUse ? missingOfShop(context) : ofPark;
    if (error.code !== 'required' || !missing.length) return super.renderError(error);
    return html`<p class="card" role="status">
      ${t.ask({ list: formatList(missing, this.language) })}
    </p>`;
  }

  protected override renderBasis(label: string, found: Appraisal): unknown {
    const { business } = this.context;
    const borrowed = (['consumption', 'tariff'] as const).filter(
      (key) => business.ownUse && !business[key],
    );
    const names = shopNames(this.language);
    return [B, ...borrowed].map((root) =>
      inputsTable(
        label,
        [root, withValue(this.store.get(root) ?? {}, 'place', undefined)],
        found,
        this.language,
        names,
      ),
    );
  }

  protected renderLead(found: Appraisal): TemplateResult {
    const { equity, project, costs, years, source, paybackCountsDebt, ownUse } = found;
    const { language, store } = this;
    const t = businessTexts[language];
    const { business } = this.context;
    const covers = years.flatMap(({ debtCover }) => debtCover ?? []);
    const rate = business.discountRate ?? Number(store.assumed(`${B}.discountRate`) ?? 0);
    const cautions = found.warnings.map((one) => noticeText(one, language, found.currency));
    if (isMadeUp(business, language)) cautions.unshift(t.madeUp);
    const figures: [string, string, string][] = [
      ['npv', t.gain, this.rough(equity.npv)],
      ['payback', t.payback, this.years(equity.paybackYears)],
      ['equityIrr', t.equityIrr, this.irr(equity)],
    ];
    if (ownUse) figures.unshift(['saving', t.saving, this.money(years[1]?.revenue ?? 0)]);
    else if (costs.loan > 0) figures.push(['projectIrr', t.projectIrr, this.irr(project)]);
    return this.card(
      verdictHeading(found, language),
      html`${cautions.map((text) => html`<p class="caution">${text}</p>`)} ${this.figures(figures)}
        <p>${earningsWords(found, language)}</p>
        ${covers.some((cover) => cover < 1) ? html`<p class="caution">${t.shortOfCash}</p>` : nothing}
        <p data-range>${rangeWords(found, rate, language)}</p>
        <p class="note">
          ${fundingWords(found, language)}
          ${costs.loan > 0 ? (paybackCountsDebt ? t.debtCounted : t.debtLeftOut) : ''}
          ${source ? '' : t.placeholders} ${ownUse ? t.unchecked : ''}
        </p>`,
      source ? translated(source, language) : undefined,
    );
  }

  private renderCash({ equity, sensitivity, costs, paybackCountsDebt }: Appraisal): TemplateResult {
    const t = businessTexts[this.language];
    const values = equity.standing;
    const name = costs.loan > 0 && paybackCountsDebt ? t.cashLessDebt : t.cashSeries;
    const ends = sensitivity.slice(0, 1).flatMap(({ name, range, low, high }) =>
      [low, high].map((end) => ({
        name: this.lever(name, end === low ? -range : range),
        colour: end === low ? 'var(--series-1)' : 'var(--series-3)',
        values: end.standing,
      })),
    );
    return this.card(
      t.cash,
      seriesChart({
        label: t.cash,
        xs: [...values.keys()],
        formatX: String,
        formatY: this.money,
        series: [{ name, colour: 'var(--series-0)', values }, ...ends],
      }),
    );
  }

  private renderFacts(found: Appraisal): TemplateResult {
    const t = businessTexts[this.language];
    const { energy, land, requiredPrice, lifeCycle, permit, equity, ownUse } = found;
    const perMwh = (price: number | null): string =>
      price === null ? '–' : `${formatPrice(price * 1000, found.currency, this.language)}/MWh`;
    const rows = [
      [
        t.facts.energy,
        `${this.number(energy.annualKwh / 1000, 1)} MWh (${this.number(energy.kwhPerKwp)} kWh/kWp)`,
      ],
      energy.shadeLoss ? [t.facts.shade, formatPercent(energy.shadeLoss, this.language)] : [],
      energy.clippingLoss
        ? [t.facts.clipping, formatPercent(energy.clippingLoss, this.language)]
        : [],
      land
        ? [t.facts.rows, `${land.rows} × ${land.modulesPerRow}, ${this.number(land.rowPitch, 2)} m`]
        : [],
      land ? [t.facts.land, `${this.number(land.totalArea)} m²`] : [],
      ownUse ? [] : [t.facts.required({ years: requiredPrice.years }), perMwh(requiredPrice.price)],
      [t.facts.discountedPayback, this.years(equity.discountedPaybackYears)],
      [t.facts.lifeCost, this.rough(lifeCycle.cost)],
      [t.facts.energyCost, perMwh(lifeCycle.costOfEnergy)],
    ].filter((row) => row.length);
    const isDiscountedFirst =
      found.costs.loan > 0 &&
      (equity.discountedPaybackYears ?? Infinity) < (equity.paybackYears ?? Infinity);
    const heading = land ? t.facts.heading : t.facts.headingNoLand;
    return this.card(
      heading,
      html`${table(heading, [], rows)}
      ${isDiscountedFirst ? html`<p class="note">${t.discountedFirst}</p>` : nothing}
      ${permit ? html`<p>${t.permits[permit.class]} ${t.permitDays({ from: permit.days[0], to: permit.days[1] })}</p>` : nothing}
      ${
        energy.monthlyKwh && !ownUse
          ? seriesChart({
              ...monthAxis(this.language),
              label: t.facts.energy,
              formatY: (kwh) => `${this.number(kwh / 1000, 1)} MWh`,
              series: [
                {
                  name: t.facts.energy,
                  colour: 'var(--sun)',
                  kind: 'bar',
                  values: energy.monthlyKwh,
                },
              ],
              height: 180,
            })
          : nothing
      }`,
    );
  }

  private renderTextbook({ requiredPrice, lifeCycle }: Appraisal): TemplateResult {
    const t = businessTexts[this.language].facts;
    const rows = [
      [t.simpleProfit({ years: requiredPrice.years }), this.money(lifeCycle.simpleProfit)],
      [t.simplePayback, this.years(lifeCycle.simplePaybackYears)],
      [t.socialBenefit, this.money(lifeCycle.socialBenefit)],
    ];
    return this.folded(t.textbook, table(t.textbook, [], rows));
  }

  private renderSensitivity({ sensitivity, equity }: Appraisal): TemplateResult {
    const t = businessTexts[this.language];
    const moving = sensitivity.filter(({ low, high }) => low.npv !== high.npv);
    const bars = moving.map(({ name, low, high }) => ({
      name: t.levers[name],
      from: Math.min(low.npv, high.npv) - equity.npv,
      to: Math.max(low.npv, high.npv) - equity.npv,
      colour: 'var(--series-0)',
      text: `±${this.rough(Math.abs(high.npv - low.npv) / 2)}`,
    }));
    const rows = moving.flatMap(({ name, range, low, high }) =>
      [low, high].map((end) => [
        this.lever(name, end === low ? -range : range),
        this.rough(end.npv),
        this.irr(end),
        this.years(end.paybackYears),
      ]),
    );
    return this.card(t.sensitivity, [
      barList(bars),
      table(t.sensitivity, ['', t.npv, 'IRR', t.payback], rows),
    ]);
  }

  private renderStatement(
    heading: string,
    years: StatementYear[],
    columns: Column[],
  ): TemplateResult {
    const t = businessTexts[this.language];
    const cell = (value: number | null, key: Column): string =>
      value === null
        ? '–'
        : key === 'debtCover'
          ? this.number(shownCover(value), 2)
          : this.number(value);
    const rows = years.flatMap((year, i) =>
      columns.some((key) => year[key]) ? [[i, ...columns.map((key) => cell(year[key], key))]] : [],
    );
    if (rows.length === 0) return html``;
    const content = table(heading, [t.year, ...columns.map((key) => t.columns[key])], rows);
    return this.folded(heading, content);
  }

  protected renderResults(found: Appraisal): TemplateResult {
    const t = businessTexts[this.language];
    const { years, ownUse } = found;
    const unused: Column[] = years.some(({ unusedLife }) => unusedLife) ? ['unusedLife'] : [];
    const earned: Column[] = ownUse ? ['savings', 'sales'] : ['revenue'];
    return html`${ownUse ? ownUseCard(ownUse, found, this.language) : nothing}
    ${this.renderCash(found)} ${this.renderFacts(found)} ${this.renderSensitivity(found)}
    ${this.renderStatement(t.income, years, [...earned, 'running', 'periodic', ...unused, 'depreciation', 'interest', 'profit', 'tax'])}
    ${this.renderStatement(t.loan, years, ['interest', 'principal', 'balance', 'debtCover'])}
    ${this.renderStatement(t.cashPlan, years, ['revenue', 'running', 'periodic', 'interest', 'principal', 'tax', 'residual', 'net'])}
    ${ownUse ? nothing : this.renderTextbook(found)}`;
  }
}
