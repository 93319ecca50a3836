import { html, type PropertyValues, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Notice } from 'liakada';
import { inputRule, inputUnit, withUnit } from '../lib/input-text.js';
import { editableNumber, isAmbiguous, parseNumber, shiftDecimal } from '../lib/number-text.js';
import { formTexts } from '../texts/form.js';
import { Field, type FieldOptions } from './field.js';

export interface NumberOptions extends FieldOptions {
  /** What to show while it is empty, where the result's assumptions do not say. */
  derived?: number;
}

const PLACEHOLDER_DIGITS = 4;

@customElement('liakada-number-field')
export class NumberField extends Field<number, NumberOptions> {
  /** The visitor's own spelling, kept for as long as the study holds the value it left there. */
  private typed?: { text: string; value: number | undefined };

  private get places(): number {
    return this.unit.startsWith('%') ? 2 : 0;
  }

  /** It is never in the thousands, so `35.512` is a decimal in Greek too. */
  private get isSmall(): boolean {
    return this.places > 0 || this.unit === '°';
  }

  private get unit(): string {
    return inputUnit(this.path, this.language, this.store.answer?.result.currency);
  }

  private show(value: unknown, maxDigits?: number): string {
    return typeof value === 'number'
      ? editableNumber(shiftDecimal(value, this.places), this.language, maxDigits)
      : '';
  }

  protected override get problem(): string {
    return this.unreadable ? formTexts[this.language].notANumber : super.problem;
  }

  /** Says how `6.150` was read, since a wrong guess is wrong a thousandfold. */
  protected override get hint(): string | undefined {
    const isGuess = this.typed && !this.isSmall && isAmbiguous(this.typed.text);
    return isGuess
      ? formTexts[this.language].readAs(`${this.show(this.value)} ${this.unit}`.trim())
      : super.hint;
  }

  protected override describe(error: Notice): string {
    const { min, max } = error.params ?? {};
    if (error.code !== 'out-of-range' || typeof min !== 'number' || typeof max !== 'number') {
      return super.describe(error);
    }
    const t = formTexts[this.language];
    const worded = (limit: number): string => withUnit(this.show(limit), this.unit);
    // A far limit only guards the engine, and would puzzle a reader.
    const isTooLow = (this.value ?? min) < min;
    return isTooLow && max >= 10_000
      ? t.atLeast(worded(min))
      : t.between(this.show(min), worded(max));
  }

  override forget(): void {
    super.forget();
    this.typed = undefined;
  }

  private read(): void {
    const text = this.control.value;
    const number = parseNumber(text, this.language, this.isSmall);
    this.unreadable = number === undefined && text.trim() !== '';
    if (this.unreadable) {
      this.typed = { text, value: this.value };
      return this.store.announce();
    }
    this.typed = {
      text,
      value: number === undefined ? undefined : shiftDecimal(number, -this.places),
    };
    this.write(this.typed.value);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const isOutdated =
      this.typed?.value !== this.value || (changed.has('language') && !this.unreadable);
    if (!this.typed || !isOutdated) return;
    this.typed = undefined;
    if (this.unreadable) {
      this.unreadable = false;
      this.store.announce();
    }
  }

  protected override renderControl(): TemplateResult {
    const assumed = this.store.assumed(this.path) ?? this.options.derived;
    const digits = typeof assumed === 'number' && assumed >= 100 ? 0 : PLACEHOLDER_DIGITS;
    return html`<input
        id="control"
        inputmode=${inputRule(this.path)?.signed ? 'text' : 'decimal'}
        autocomplete="off"
        placeholder=${this.show(assumed, digits)}
        .value=${live(this.typed?.text ?? this.show(this.value))}
        @input=${this.read}
      /><span id="unit" class="unit">${this.unit}</span>`;
  }
}
