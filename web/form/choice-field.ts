import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { Field, type FieldOptions } from './field.js';

type ChoiceValue = string | number | undefined;
export type Choice = [value: ChoiceValue, label: string];

export interface ChoiceOptions extends FieldOptions {
  choices: Choice[];
  /** For a choice that changes more than its own path. */
  choose?: (value: ChoiceValue) => void;
}

export function choiceField(path: string, label: string, options: ChoiceOptions): TemplateResult {
  return html`<liakada-choice-field
    .path=${path}
    .label=${label}
    .options=${options}
  ></liakada-choice-field>`;
}

@customElement('liakada-choice-field')
export class ChoiceField extends Field<string | number, ChoiceOptions> {
  private pick({ target }: Event): void {
    const value = this.options.choices?.[(target as HTMLSelectElement).selectedIndex]?.[0];
    if (this.options.choose) this.options.choose(value);
    else this.write(value);
  }

  protected override renderControl(): TemplateResult {
    const current = this.value ?? this.store.assumed(this.path);
    return html`<select id="control" @change=${this.pick}>
      ${this.options.choices?.map(([value, label]) => html`<option value=${value ?? ''} .selected=${live(value === current)}>${label}</option>`)}
    </select>`;
  }
}
