import type { Appraisal, Notice } from 'liakada';
import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { barListStyles } from '../../ui/charts/bar-list.js';
import { field } from '../form/fields.js';
import { FormPart } from '../form/form-part.js';
import { card } from '../../ui/card.js';
import { formatMoney, formatNumber, formatToday, placeName } from '../../ui/format.js';
import { tableStyles } from '../../ui/styles/table.js';
import { toolStyles } from '../../ui/styles/tool.js';
import { savingTexts } from '../../texts/compiled/saving.generated.js';
import { planningTexts } from '../../texts/compiled/planning.generated.js';
import { example } from './examples.js';
import { faultText } from './fault-text.js';
import { inputsTable } from './inputs-table.js';
import { toolTownField } from './own-place.js';

/** A part of the project that is a study of its own: its examples, form, results and report. */
export abstract class SectionView<Found extends Appraisal> extends FormPart {
  static override styles = [
    FormPart.styles,
    toolStyles,
    tableStyles,
    barListStyles,
    css`
      .figures {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(130px, 1fr));
        gap: var(--space-3);
      }
      .figures p {
        display: grid;
        align-content: space-between;
      }
      .figures b {
        /* A gain of millions must fit half a phone's width. */
        font-size: min(var(--text-xl), 5.4vw);
      }
      summary {
        cursor: pointer;
      }
      summary h2 {
        display: inline;
      }
      .basis td {
        white-space: normal;
        overflow-wrap: anywhere;
      }
    `,
  ];

  protected abstract readonly key: 'business';

  @state() protected isReport = false;
  /** What an example, or leaving the study, took the place of. */
  @state() private replaced?: unknown;

  /** What is shown while the study has no such part. */
  protected abstract renderStart(): TemplateResult;
  protected abstract renderForm(): TemplateResult;
  protected abstract renderLead(found: Found): TemplateResult;
  protected abstract renderResults(found: Found): TemplateResult;

  protected readonly money = (value: number): string =>
    formatMoney(value, this.store.answer?.[this.key]?.currency ?? 'EUR', this.language);
  protected readonly number = (value: number, digits = 0): string =>
    formatNumber(value, this.language, digits);

  protected card(heading: string, content: unknown, note = ''): TemplateResult {
    return card(heading, note, content);
  }

  protected figures(entries: [id: string, name: string, value: string][]): TemplateResult {
    return html`<div class="figures">
      ${entries.map(([id, name, value]) => html`<p><span class="note">${name}</span><b data-figure=${id}>${value}</b></p>`)}
    </div>`;
  }

  protected placeField(): TemplateResult {
    return toolTownField(this.store, this.key, this.language);
  }

  protected takeOver(section: unknown): void {
    this.replaced = this.store.get(this.key);
    void this.store.set({ [this.key]: section });
  }

  protected examplesField(): TemplateResult {
    const t = planningTexts[this.language];
    return field('', {
      label: t.examples,
      choices: [['', t.choose], ...Object.entries(t[this.key].examples)],
      current: '',
      choose: (id) => id && this.takeOver(example(this.key, String(id), this.language)),
    });
  }

  protected undoLink(): TemplateResult | typeof nothing {
    if (!this.replaced) return nothing;
    const { undo } = planningTexts[this.language];
    return html`<div>
      <button class="link" @click=${() => this.takeOver(this.replaced)}>${undo}</button>
    </div>`;
  }

  protected renderError(error: Notice): TemplateResult {
    const text = faultText(this.store, error, this.language);
    return html`<p class="card refusal" role="alert">${text}</p>`;
  }

  /** The report's table of inputs. */
  protected renderBasis(label: string, found: Found): unknown {
    return inputsTable(label, [this.key, this.store.get(this.key)], found, this.language);
  }

  private renderReport(found: Found): TemplateResult {
    const t = savingTexts[this.language];
    const { site } = found;
    const place = site && placeName(site, this.language);
    return html`<div class="buttons">
        <button class="button primary" @click=${() => print()}>${t.print}</button>
        <button class="button" @click=${() => (this.isReport = false)}>
          ${planningTexts[this.language].back}
        </button>
      </div>
      <header>
        <h2>${this.store.draft.name || planningTexts[this.language][this.key].heading}</h2>
        <p>${place ? `${place} · ` : ''}${formatToday(this.language)}</p>
      </header>
      ${this.renderLead(found)} ${this.renderResults(found)}
      <div class="basis">
        ${this.card(t.basisHeading, this.renderBasis(t.basisHeading, found))}
      </div>`;
  }

  protected override render(): TemplateResult {
    const t = planningTexts[this.language];
    const { answer } = this.store;
    const stale = this.store.isStale(this.key);
    const error = this.store.toolErrors[this.key];
    const found = answer?.[this.key] as Found | undefined;
    if (!this.store.get(this.key)) return this.renderStart();
    if (this.isReport && found && !stale) return this.renderReport(found);
    return html`<div class="layout">
      <div class="lead stack">
        ${error ? this.renderError(error) : nothing}
        <div class="stack ${stale ? 'stale' : ''}">${found && this.renderLead(found)}</div>
      </div>
      <div class="inputs stack">${this.undoLink()} ${this.renderForm()}</div>
      <div class="results stack ${stale ? 'stale' : ''}">
        ${found && this.renderResults(found)}
        <div class="buttons">
          <button
            class="button primary"
            ?disabled=${stale}
            @click=${() => {
              this.isReport = true;
              this.scrollIntoView();
            }}
          >
            ${t.report}
          </button>
          <button class="button" @click=${() => this.takeOver(undefined)}>${t.remove}</button>
        </div>
      </div>
    </div>`;
  }
}
