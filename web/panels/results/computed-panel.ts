import type { Project } from 'liakada';
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { Analysis } from '../../study/jobs/analysis.js';
import type { JobName, JobRequest, JobValue } from '../../study/jobs/messages.js';
import { WhenSeen } from '../../ui/when-seen.js';
import { appTexts } from '../../texts/compiled/app.generated.js';
import { Panel } from './panel.js';

/** A card that needs a job of its own, run when the card is near the screen. */
export abstract class ComputedPanel<Name extends JobName> extends Panel {
  static override styles: CSSResultGroup = [
    Panel.styles,
    css`
      :host {
        display: block;
      }
      .computed {
        position: relative;
        min-height: 120px;
        gap: var(--space-3);
      }
      .room {
        height: var(--wide);
      }
      @container (max-width: 519px) {
        .room {
          height: var(--narrow);
        }
      }
      .status {
        position: absolute;
        top: 24px;
        left: 50%;
        display: flex;
        gap: var(--space-3);
        align-items: center;
        width: max-content;
        max-width: 100%;
        padding: var(--space-2) var(--space-3);
        border: 1px solid var(--line);
        border-radius: var(--radius);
        background: var(--surface);
        box-shadow: 0 4px 16px #0002;
        font-size: var(--text-sm);
        translate: -50%;
      }
      /* Quick work ends before its progress shows. */
      .status:has(progress) {
        animation: 0.5s step-end unseen;
      }
      @keyframes unseen {
        from {
          opacity: 0;
        }
      }
      progress {
        width: 120px;
        accent-color: var(--accent);
      }
    `,
  ];

  protected abstract readonly job: Name;
  /** The usual height of the content in a wide and in a narrow card, in pixels. */
  protected readonly room: [number, number] = [0, 0];
  private readonly seen = new WhenSeen(this);
  protected readonly analysis = new Analysis<Name>(this, () =>
    this.seen.isNear || this.printed
      ? { name: this.job, project: this.project, options: this.options }
      : undefined,
  );

  protected get project(): Project {
    return this.answer.project;
  }

  protected get options(): JobRequest<Name>['options'] {
    return { offer: this.index };
  }

  /** Holds the content's place until it comes, so that what is below does not move under a finger. */
  protected renderRoom(): TemplateResult {
    const [wide, narrow] = this.room;
    return html`<div
      class="room"
      style=${styleMap({ '--wide': `${wide}px`, '--narrow': `${narrow}px` })}
    ></div>`;
  }

  private renderStatus(): TemplateResult | typeof nothing {
    const t = appTexts[this.language];
    const { analysis } = this;
    if (analysis.state === 'done') return nothing;
    return analysis.state === 'working'
      ? html`<div class="status">
          <progress value=${analysis.progress} aria-label=${t.calculating}></progress
          ><button class="button" @click=${() => analysis.cancel()}>${t.cancel}</button>
        </div>`
      : html`<div class="status" role="status">
          ${analysis.state === 'failed' ? t.loadFailed : t.cancelled}<button
            class="button"
            @click=${() => analysis.retry()}
          >
            ${t.retry}
          </button>
        </div>`;
  }

  /** The last value stays while the next is worked out, unless it is for other offers. */
  protected computedCard(
    heading: string,
    note: string,
    content: (value: JobValue<Name>) => unknown,
    below: unknown = nothing,
  ): TemplateResult {
    const { last, state } = this.analysis;
    const fits = last?.request.project.offers.length === this.project.offers.length;
    return this.card(
      heading,
      note,
      html`<div class="computed stack" aria-busy=${state === 'working'}>
          ${last && fits && (state === 'working' || state === 'done') ? content(last.value) : this.renderRoom()}
          ${this.renderStatus()}
        </div>
        ${below}`,
    );
  }
}
