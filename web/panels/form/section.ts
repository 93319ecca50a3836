import { css, html, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { StudyElement } from '../../study/study-element.js';
import { isWithin } from '../../study/paths.js';
import { base } from '../../ui/styles/base.js';
import { appTexts } from '../../texts/compiled/app.generated.js';
import { withTexts } from '../../texts/topics.js';

export const fold = (label: string, content: unknown): TemplateResult =>
  html`<liakada-section ruled .label=${label}>${content}</liakada-section>`;

/** A fold that opens by itself when a field inside has an error. */
@customElement('liakada-section')
export class Section extends StudyElement {
  static override styles = [
    base,
    css`
      summary {
        display: flex;
        gap: var(--space-3);
        align-items: center;
        min-height: 36px;
        padding-left: 2px;
        color: var(--accent);
        font-size: var(--text-sm);
        font-weight: 600;
        cursor: pointer;
      }
      summary::-webkit-details-marker {
        display: none;
      }
      summary::before {
        content: '';
        flex: none;
        width: 7px;
        height: 7px;
        border: solid;
        border-width: 0 2px 2px 0;
        rotate: -45deg;
      }
      details[open] > summary::before {
        rotate: 45deg;
      }
      :host([ruled]) {
        border-top: 1px solid var(--line);
      }
      :host([ruled]) summary {
        min-height: 44px;
        color: var(--text);
      }
      .stack {
        padding-block: var(--space-2) var(--space-3);
      }
    `,
  ];

  protected override readonly isForm = true;

  @property() label = '';
  /** Fetches the code of the elements inside, when they are first needed. */
  @property({ attribute: false }) load?: () => Promise<unknown>;
  /** An error within these paths that no field shows yet may belong to one inside. */
  @property({ attribute: false }) scopes: string[] = [];

  /** Opens it, without keeping it open. */
  @property({ type: Boolean }) opened = false;

  @state() private loadFailed = false;
  @query('details') private details!: HTMLDetailsElement;

  private async fetchContent(): Promise<void> {
    try {
      await withTexts(this.load?.(), this.language);
      this.loadFailed = false;
    } catch {
      this.loadFailed = true;
    }
  }

  protected override updated(): void {
    if (this.opened) this.details.open = true;
    const isInside = ({ path = '' }): boolean =>
      this.scopes.some((scope) => isWithin(path, scope)) && !this.store.isExplained(path);
    if (!this.loadFailed && this.store.problems.some(isInside)) void this.fetchContent();
  }

  protected override render(): TemplateResult {
    return html`<details
      @toggle=${this.fetchContent}
      @liakada-reveal=${() => (this.details.open = true)}
    >
      <summary>${this.label}</summary>
      <div class="stack">
        <slot></slot>
        <p class="note" role="alert" ?hidden=${!this.loadFailed}>
          ${appTexts[this.language].loadFailed}
        </p>
      </div>
    </details>`;
  }
}
