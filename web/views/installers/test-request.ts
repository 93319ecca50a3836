import { consume } from '@lit/context';
import type { Engine } from 'liakada';
import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { leadOf, newRequestId } from '../../study/embedding/lead.js';
import { postLead, type PostOutcome } from '../../study/embedding/post.js';
import { engineContext } from '../../study/engine-context.js';
import { EXAMPLE } from '../../study/example.js';
import { studyLink } from '../../study/saving/link.js';
import { installersTexts } from '../../texts/compiled/installers.generated.js';
import { LocalisedElement } from '../../ui/localised-element.js';
import { base } from '../../ui/styles/base.js';

/** Posts a request for the example's home, with every field that a visitor's has. */
@customElement('liakada-test-request')
export class TestRequest extends LocalisedElement {
  static override styles = [
    base,
    css`
      .button {
        margin-bottom: var(--space-2);
      }
    `,
  ];

  @property() address = '';
  @state() private outcome?: PostOutcome | 'sending';

  @consume({ context: engineContext, subscribe: true })
  private engine?: Engine;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('address')) this.outcome = undefined;
  }

  private async send(): Promise<void> {
    const { engine, address, language } = this;
    if (!engine || this.outcome === 'sending') return;
    this.outcome = 'sending';
    const { name } = installersTexts[language].test;
    const request = {
      offer: 0,
      name,
      project: EXAMPLE,
      result: await engine.evaluate(EXAMPLE),
      link: await studyLink(EXAMPLE),
      visitor: { name, phone: '0000000000', email: 'test@example.com' },
    };
    const lead = leadOf(request, language, newRequestId());
    const outcome = await postLead(address, { ...lead, test: 'yes' });
    if (address === this.address) this.outcome = outcome;
  }

  protected override render(): TemplateResult {
    const t = installersTexts[this.language].test;
    return html`<button class="button" ?disabled=${!this.address} @click=${this.send}>
        ${t.send}
      </button>
      <p class="note" role="status">${this.outcome && t.outcomes[this.outcome]}</p>`;
  }
}
