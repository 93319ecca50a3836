import { html, type PropertyValues, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Notice } from 'liakada';
import { inputRule, inputUnit, withUnit } from '../../ui/input-text.js';
import { editableNumber, isAmbiguous, parseNumber, shiftDecimal } from '../../ui/number-text.js';
import { formTexts } from '../../texts/compiled/form.generated.js';
import { Field, type FieldOptions } from './field.js';

export interface NumberOptions extends FieldOptions {
  /** What to show while it is empty, where the result's assumptions do not say. */
  derived?: number;
}

/** How things stood when the visitor began to type, since each key on the way changes the study. */
interface Start {
  /** The figure in the box or in grey, as rounded there. */
  shown: string;
  /** What the field holds once that figure is typed. */
  value: number | undefined;
  /** The values that any other figure replaces, by path. */
  replaced: Record<string, unknown>;
}

const PLACEHOLDER_DIGITS = 4;

@customElement('liakada-number-field')
export class NumberField extends Field<number, NumberOptions> {
  /** The visitor's own spelling, kept for as long as the study holds the value it left there. */
  private typed?: { text: string; value: number | undefined };

  private start?: Start;

  private get places(): number {
    return this.unit.startsWith('%') ? 2 : 0;
  }

  /** It is never in the thousands, so `35.512` is a decimal in Greek too. */
  private get isSmall(): boolean {
    return this.places > 0 || this.unit === '°';
  }

  private get unit(): string {
    return inputUnit(this.path, this.language, this.store.currency);
  }

  private get assumed(): number | undefined {
    return this.options.whenEmpty
      ? undefined
      : (this.store.assumed(this.path) as number | undefined);
  }

  private show(value: unknown, maxDigits?: number): string {
    return typeof value === 'number'
      ? editableNumber(shiftDecimal(value, this.places), this.language, maxDigits)
      : '';
  }

  private rounded(value: unknown): string {
    return this.show(value, typeof value === 'number' && value >= 100 ? 0 : PLACEHOLDER_DIGITS);
  }

  protected override get problem(): string {
    return this.unreadable ? formTexts[this.language].notANumber : super.problem;
  }

  /** Says how `6.150` was read, since a wrong guess is wrong a thousandfold. */
  protected override get hint(): string | undefined {
    const isGuess =
      this.typed?.value !== undefined && !this.isSmall && isAmbiguous(this.typed.text);
    return isGuess
      ? formTexts[this.language].readAs({ number: `${this.show(this.value)} ${this.unit}`.trim() })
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
      ? t.atLeast({ min: worded(min) })
      : t.between({ min: this.show(min), max: worded(max) });
  }

  override forget(): void {
    super.forget();
    this.typed = this.start = undefined;
  }

  /**
   * An assumed figure is stored exactly. One that follows from other inputs is not stored at all,
   * since it would take their place.
   */
  private begin(): Start {
    const { store, value } = this;
    const given = (this.options.replaces ?? []).filter((path) => store.get(path) !== undefined);
    const replaced = Object.fromEntries(given.map((path) => [path, store.get(path)]));
    if (value !== undefined) return { shown: this.show(value), value, replaced };
    const { assumed } = this;
    const derived = store.isAnswered && !this.options.whenEmpty ? this.options.derived : undefined;
    return {
      shown: this.rounded(assumed ?? derived),
      value: given.length ? undefined : assumed,
      replaced,
    };
  }

  /** A figure that was not stored goes back to grey, so that it follows its inputs. */
  private leave(): void {
    this.start = undefined;
    if (this.value === undefined && !this.unreadable) this.typed = undefined;
    this.requestUpdate();
  }

  private read(): void {
    const wasEmptied = this.typed?.text === '' && this.store.isAnswered;
    const start = (this.start = (wasEmptied ? undefined : this.start) ?? this.begin());
    const text = this.control.value;
    this.requestUpdate();
    const number = parseNumber(text, this.language, this.isSmall);
    this.unreadable = number === undefined && text.trim() !== '';
    if (this.unreadable) {
      this.typed = { text, value: this.value };
      return this.store.announce();
    }
    if (number !== undefined && number !== parseNumber(start.shown, this.language, this.isSmall)) {
      this.typed = { text, value: shiftDecimal(number, -this.places) };
      return this.write(this.typed.value, true);
    }
    this.typed = { text, value: number === undefined ? undefined : start.value };
    void this.store.set({ [this.path]: this.typed.value, ...start.replaced }, true);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const isOutdated =
      this.typed?.value !== this.value || (changed.has('language') && !this.unreadable);
    if (!this.typed || !isOutdated) return;
    this.typed = this.start = undefined;
    if (this.unreadable) {
      this.unreadable = false;
      this.store.announce();
    }
  }

  protected override renderControl(): TemplateResult {
    return html`<input
        id="control"
        inputmode=${inputRule(this.path)?.signed ? 'text' : 'decimal'}
        autocomplete="off"
        placeholder=${this.rounded(this.options.whenEmpty ? undefined : (this.assumed ?? this.options.derived))}
        .value=${live(this.typed?.text ?? this.show(this.value))}
        @input=${this.read}
        @blur=${this.leave}
      /><span id="unit" class="unit">${this.unit}</span>`;
  }
}
