import { html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { Field } from './field.js';

export function textField(path: string, label: string): TemplateResult {
  return html`<liakada-text-field .path=${path} .label=${label}></liakada-text-field>`;
}

@customElement('liakada-text-field')
export class TextField extends Field<string> {
  @property() placeholder = '';

  protected override renderControl(): TemplateResult {
    return html`<input
      id="control"
      autocomplete="off"
      placeholder=${this.placeholder}
      .value=${live(this.value ?? '')}
      @input=${() => this.write(this.control.value || undefined)}
    />`;
  }
}
