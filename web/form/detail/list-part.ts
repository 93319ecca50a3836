import { html, nothing, type TemplateResult } from 'lit';
import { formTexts } from '../../texts/form.js';
import { OfferPart } from '../form-part.js';

/** Fields for a list within an offer, whose entries can be added and removed. */
export abstract class ListPart extends OfferPart {
  protected abstract removeEntry(index: number): void;

  /** A lone entry needs no heading and cannot be removed. */
  protected entry(
    index: number,
    count: number,
    name: string,
    fields: TemplateResult,
  ): TemplateResult {
    const isOneOfMany = count > 1;
    const title = `${name} ${index + 1}`;
    const t = formTexts[this.language];
    const remove = (): void => {
      this.removeEntry(index);
      this.renderRoot.querySelector<HTMLElement>('.add')?.focus();
    };
    return html`<div class="stack ${isOneOfMany ? 'part' : ''}" role="group" aria-label=${title}>
      ${
        isOneOfMany
          ? html`<div class="row">
              <h3>${title}</h3>
              <button class="link" aria-label=${t.remove(title)} @click=${remove}>
                ${t.removeShort}
              </button>
            </div>`
          : nothing
      }
      ${fields}
    </div>`;
  }

  protected addButton(label: string, add: () => unknown): TemplateResult {
    return html`<button class="link add" @click=${add}>+ ${label}</button>`;
  }
}
