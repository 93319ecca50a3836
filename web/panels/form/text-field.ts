import { html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { Field } from './field.js';

@customElement('liakada-text-field')
export class TextField extends Field<string> {
  @property() placeholder = '';

  protected override renderControl(): TemplateResult {
    return html`<input
      id="control"
      autocomplete="off"
      placeholder=${this.placeholder || String(this.store.assumed(this.path) ?? '')}
      .value=${live(this.value ?? '')}
      @input=${() => this.write(this.control.value || undefined, true)}
    />`;
  }
}
