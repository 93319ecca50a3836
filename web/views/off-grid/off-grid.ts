import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { followCountry } from '../../panels/form/country.js';
import { field } from '../../panels/form/fields.js';
import { FormPart } from '../../panels/form/form-part.js';
import '../../panels/form/section.js';
import { townField } from '../../panels/form/town-field.js';
import { example } from '../../panels/tool/examples.js';
import { faultText } from '../../panels/tool/fault-text.js';
import { inputsTable } from '../../panels/tool/inputs-table.js';
import { isSiteTaken, toolTownField, withOwnPlace } from '../../panels/tool/own-place.js';
import { isWithin } from '../../study/paths.js';
import { card } from '../../ui/card.js';
import { barListStyles } from '../../ui/charts/bar-list.js';
import { formatToday, placeName } from '../../ui/format.js';
import { choiceLabel } from '../../ui/input-text.js';
import { noticeText } from '../../ui/notices.js';
import { tableStyles } from '../../ui/styles/table.js';
import { toolStyles } from '../../ui/styles/tool.js';
import { offGridTexts } from '../../texts/compiled/off-grid.generated.js';
import { planningTexts } from '../../texts/compiled/planning.generated.js';
import { savingTexts } from '../../texts/compiled/saving.generated.js';
import { gridText, verdict, ways, type Home } from './answer.js';
import './appliance-list.js';
import { details, gridFields } from './details.js';
import { methods } from './methods.js';
import { offGridStyles } from './styles.js';
import { Wording } from './wording.js';

const O = 'offGrid';

/** A home with no grid: where and when, its appliances, and the system that it needs. */
@customElement('liakada-off-grid')
export class OffGrid extends FormPart {
  static override styles = [FormPart.styles, toolStyles, tableStyles, barListStyles, offGridStyles];

  @state() private isReport = false;
  /** What an example, or leaving the study, took the place of. */
  @state() private replaced?: Home;
  @query('.lead') private lead!: HTMLElement;

  private takeOver(home: unknown): void {
    this.replaced = this.store.get<Home>(O);
    void this.store.set({ [O]: home && withOwnPlace(home as Home, this.store.draft, O) });
  }

  private showReport(isReport: boolean): void {
    this.isReport = isReport;
    this.scrollIntoView();
  }

  private jumpToAnswer(): void {
    this.lead.focus({ preventScroll: true });
    this.lead.scrollIntoView();
  }

  /** A cabin of one's own takes the place of the example's household. */
  private dropExample(): void {
    void this.store.set({ offers: [], consumption: undefined });
  }

  /** Beside a household, the town is asked for once the cabin has begun. */
  private renderFirstPlace(): TemplateResult | typeof nothing {
    const { store, language } = this;
    if (store.isExample)
      return townField(store, language, {
        along: (engine, town) => {
          this.dropExample();
          return followCountry(store, engine, town);
        },
      });
    return isSiteTaken(store.draft, O)
      ? nothing
      : townField(store, language, { whenEmpty: 'wait' });
  }

  private renderExamples(): TemplateResult {
    const t = planningTexts[this.language];
    return html`${field('', {
      label: t.examples,
      choices: [['', t.choose], ...Object.entries(offGridTexts[this.language].examples)],
      current: '',
      choose: (id) => id && this.takeOver(example(O, String(id), this.language)),
    })}
    ${this.replaced ? html`<button class="link" @click=${() => this.takeOver(this.replaced)}>${t.undo}</button>` : nothing}`;
  }

  private renderStart(): TemplateResult {
    const t = offGridTexts[this.language];
    const begin = (stay: string): void => {
      if (this.store.isExample) this.dropExample();
      const home = { stay, appliances: [] } as Home;
      void this.store.set({ [O]: withOwnPlace(home, this.store.draft, O) });
      this.scrollIntoView();
    };
    return html`<div class="start stack">
      ${card(
        t.heading,
        t.invitation,
        html`${this.renderFirstPlace()}
          <div class="stays" role="group" aria-labelledby="stays">
            <h3 id="stays">${t.stayQuestion}</h3>
            ${Object.entries(t.stays).map(
              ([stay, note]) =>
                html`<button class="button" @click=${() => begin(stay)}>
                  ${choiceLabel(`${O}.stay`, stay, this.language)} <span class="note">${note}</span>
                </button>`,
            )}
          </div>`,
      )}
      <section class="card stack">${this.renderExamples()}</section>
    </div>`;
  }

  private renderReport(w: Wording, home: Home): TemplateResult {
    const { t, found, language } = w;
    const { print: printLabel, basisHeading } = savingTexts[language];
    return html`<div class="buttons">
        <button class="button primary" @click=${() => print()}>${printLabel}</button>
        <button class="button" @click=${() => this.showReport(false)}>
          ${planningTexts[language].back}
        </button>
      </div>
      <header>
        <h2>${this.store.draft.name || t.heading}</h2>
        <p>${found.site ? `${placeName(found.site, language)} · ` : ''}${formatToday(language)}</p>
      </header>
      ${verdict(w, home)} ${card(t.grid.heading, '', gridText(w, home))} ${ways(w)}
      ${card(t.methods, '', methods(w))}
      <div class="basis">
        ${card(basisHeading, '', inputsTable(basisHeading, [O, home], found, language))}
      </div>`;
  }

  /** What is still to be filled in is asked for, and only a fault is an alert. */
  private renderHoldUp(home: Home): TemplateResult | typeof nothing {
    const t = offGridTexts[this.language];
    const error = this.store.toolErrors[O];
    if (!home.appliances?.length) return html`<p class="card note">${t.waiting}</p>`;
    if (!error) return nothing;
    // It outlasts the first pick until the engine answers.
    if (error.code === 'no-load')
      return html`<p class="card note">${noticeText(error, this.language)}</p>`;
    const owner = home.appliances.find((_, i) =>
      isWithin(error.path ?? '', `${O}.appliances[${i}]`),
    );
    const text = faultText(this.store, error, this.language, owner?.name);
    return home.place || this.store.get('site')
      ? html`<p class="card refusal" role="alert">${text}</p>`
      : html`<p class="card note">${t.needsTown}</p>`;
  }

  private renderAnswer(w: Wording, home: Home): TemplateResult {
    const { t } = w;
    const isStale = this.store.isStale(O);
    return html`<div class="stack ${isStale ? 'stale' : ''}">${verdict(w, home)}</div>
      ${card(t.grid.heading, '', [gridText(w, home), gridFields(this.language)])}
      <div class="stack ${isStale ? 'stale' : ''}">
        ${ways(w)}
        <section class="card">
          <liakada-section .label=${t.methods}>${methods(w)}</liakada-section>
        </section>
      </div>
      <div class="buttons">
        <button class="button primary" ?disabled=${isStale} @click=${() => this.showReport(true)}>
          ${planningTexts[this.language].report}
        </button>
      </div>`;
  }

  protected override render(): TemplateResult {
    const home = this.store.get<Home>(O);
    if (!home) return this.renderStart();
    const t = offGridTexts[this.language];
    const found = home.appliances?.length ? this.store.answer?.[O] : undefined;
    const w = found && new Wording(found, this.language);
    const isFresh = !this.store.isStale(O);
    if (this.isReport && w && isFresh) return this.renderReport(w, home);
    return html`<div class="layout">
      <div class="inputs stack">
        ${card(t.form.home, '', [toolTownField(this.store, O, this.language), field(`${O}.stay`)])}
        ${card(t.appliances.heading, t.appliances.note, html`<liakada-appliance-list></liakada-appliance-list>`)}
        ${w && isFresh ? html`<button class="button primary jump" @click=${this.jumpToAnswer}>${t.seeAnswer({ cost: w.rough(w.best.firstCost) })} ↓</button>` : nothing}
      </div>
      <div class="lead stack" tabindex="-1">
        ${this.renderHoldUp(home)}
        ${w ? this.renderAnswer(w, home) : home.grid && card(t.grid.heading, '', gridFields(this.language))}
      </div>
      <div class="inputs details">
        ${card(t.form.details, '', [
          details(this.language),
          this.renderExamples(),
          html`<button class="link" @click=${() => this.takeOver(undefined)}>
            ${planningTexts[this.language].remove}
          </button>`,
        ])}
      </div>
    </div>`;
  }
}
