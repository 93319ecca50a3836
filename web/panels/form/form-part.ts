import { css, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import type { OfferResult } from 'liakada';
import type { DraftOffer } from '../../study/draft.js';
import { StudyElement } from '../../study/study-element.js';
import { base } from '../../ui/styles/base.js';
import { formStyles } from '../../ui/styles/form.js';

/** A group of fields, one below the other. */
export class FormPart extends StudyElement {
  static override styles: CSSResultGroup = [
    base,
    formStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: var(--space-4);
      }
    `,
  ];

  protected override readonly isForm = true;
}

/** A group of fields of one offer. */
export class OfferPart extends FormPart {
  @property({ type: Number }) index = 0;

  protected get path(): string {
    return `offers[${this.index}]`;
  }

  protected get offer(): Partial<DraftOffer> {
    return this.store.draft.offers[this.index] ?? {};
  }

  /** Its figures, unless they are out of date. */
  protected get result(): OfferResult | undefined {
    const { stale, answer } = this.store;
    return stale ? undefined : answer?.result.offers[answer.places.indexOf(this.index)];
  }
}
