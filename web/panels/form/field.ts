import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import type { Notice } from 'liakada';
import { StudyElement } from '../../study/study-element.js';
import type { BoundField } from '../../study/study-store.js';
import { inputHint, inputLabel } from '../../ui/input-text.js';
import { noticeText } from '../../ui/notices.js';
import '../../ui/term.js';
import { base } from '../../ui/styles/base.js';
import { fieldStyles } from '../../ui/styles/form.js';
import { formTexts } from '../../texts/compiled/form.generated.js';

export interface FieldOptions {
  /** By default, label and hint are those of the path in `texts/inputs/`. */
  label?: string;
  hint?: string;
  /** The glossary entry that explains the label. */
  term?: string;
  /** Paths that a value here replaces, as a number of modules replaces kWp. */
  replaces?: string[];
  /** Further paths whose errors this field shows. */
  answersFor?: string[];
  /** Nothing is assumed for it. While empty it either waits in silence or asks to be filled in. */
  whenEmpty?: 'wait' | 'ask';
}

/** One input of the study, bound to its path: label, control, hint and error. */
export abstract class Field<Value, Options extends FieldOptions = FieldOptions>
  extends StudyElement
  implements BoundField
{
  static override styles = [base, fieldStyles];

  @property() path = '';
  /** Looks like a heading until touched; the label is for screen readers only. */
  @property({ type: Boolean }) quiet = false;
  @property({ attribute: false }) options: Partial<Options> = {};

  @query('#control') protected control!: HTMLInputElement;

  protected override readonly isForm = true;

  unreadable = false;
  private hadProblem = false;

  protected get value(): Value | undefined {
    return this.store.get<Value>(this.path);
  }

  protected get problem(): string {
    const { whenEmpty } = this.options;
    if (whenEmpty && this.value === undefined)
      return whenEmpty === 'ask' ? formTexts[this.language].required : '';
    const error = this.store.problemOf(this);
    return error ? this.describe(error) : '';
  }

  get isBad(): boolean {
    return this.problem !== '';
  }

  explains(path: string): boolean {
    return path === this.path || (this.options as FieldOptions).answersFor?.includes(path) === true;
  }

  reveal(): void {
    this.openSections();
    this.scrollIntoView({ block: 'center' });
    this.focus();
  }

  forget(): void {
    this.unreadable = false;
  }

  override focus(): void {
    this.control.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.store.bind(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.store.unbind(this);
  }

  protected describe(error: Notice): string {
    const isMissing = ['required', 'wrong-type'].includes(error.code) && this.value === undefined;
    return isMissing ? formTexts[this.language].required : noticeText(error, this.language);
  }

  protected write(value: Value | undefined, isTyped = false): void {
    const replaced = value === undefined ? [] : (this.options.replaces ?? []);
    const cleared = Object.fromEntries(replaced.map((path) => [path, undefined]));
    void this.store.set({ [this.path]: value, ...cleared }, isTyped);
  }

  /** The control must have the id `control`. */
  protected abstract renderControl(): TemplateResult;

  protected get label(): string {
    return this.options.label ?? inputLabel(this.path, this.language);
  }

  protected get hint(): string | undefined {
    if (!this.options.whenEmpty && this.store.isUnverified(this.path))
      return formTexts[this.language].unverified;
    return this.options.hint ?? inputHint(this.path, this.language);
  }

  private openSections(): void {
    this.dispatchEvent(new Event('liakada-reveal', { bubbles: true, composed: true }));
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const hasProblem = this.problem !== '';
    const { control, label } = this;
    const attributes = { label, invalid: String(hasProblem), describedby: 'unit problem hint' };
    for (const [name, value] of Object.entries(attributes)) {
      if (control.getAttribute(`aria-${name}`) !== value)
        control.setAttribute(`aria-${name}`, value);
    }
    if (hasProblem && !this.hadProblem) this.openSections();
    this.hadProblem = hasProblem;
  }

  private renderLabel(): TemplateResult | typeof nothing {
    if (this.quiet) return nothing;
    const { term } = this.options;
    return term
      ? html`<span class="label"><liakada-term name=${term}>${this.label}</liakada-term></span>`
      : html`<label class="label" for="control">${this.label}</label>`;
  }

  protected override render(): TemplateResult {
    const { problem, hint } = this;
    return html`
      ${this.renderLabel()}
      <div class="box ${problem ? 'bad' : ''}">${this.renderControl()}</div>
      <p id="problem" class="problem" aria-live="polite" .textContent=${problem}></p>
      <p id="hint" class="note" ?hidden=${!hint}>${hint}</p>
    `;
  }
}
