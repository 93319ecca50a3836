import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import '../../panels/form/study-form.js';
import '../../panels/results/verdict.js';
import { base } from '../../ui/styles/base.js';
import { consume } from '@lit/context';
import { hostContext, type Host } from '../../study/host.js';
import { viewOfStudy, HOME } from '../../study/navigation.js';
import { resultTexts } from '../../texts/compiled/result.generated.js';
import { headingStyles } from '../../ui/styles/heading.js';
import { layoutStyles } from '../../ui/styles/layout.js';
import { appTexts } from '../../texts/compiled/app.generated.js';
import './brief.js';
import { draftPath, FACING_KEYS } from '../../study/draft.js';
import '../../panels/first-offer.js';
import { StudyElement } from '../../study/study-element.js';
import { withTexts } from '../../texts/topics.js';

type OrientEvent = CustomEvent<{ offer: number; array: number; tilt: number; azimuth: number }>;

/**
 * The answer: verdict, inputs and results, in a column or side by side. On a host's page nothing
 * sticks to the top, where its menu may be.
 */
@customElement('liakada-comparison')
export class Comparison extends StudyElement {
  static override styles = [
    base,
    layoutStyles,
    headingStyles,
    css`
      .waiting {
        display: grid;
        place-items: center;
        min-height: 180px;
        color: var(--muted);
      }
      /* The field that is typed in stays put while the answer beside it changes height. */
      .layout:has(.inputs:focus-within) > :not(.inputs) {
        overflow-anchor: none;
      }
      .pinned {
        position: sticky;
        top: var(--space-2);
        z-index: 5;
        height: 0;
      }
      @container (min-width: 920px) {
        .pinned {
          margin-left: calc(390px + var(--space-5));
        }
        .heading {
          display: none;
        }
      }
      @container (max-width: 919.98px) {
        .heading[aria-expanded='false'] + liakada-study-form {
          display: none;
        }
      }
    `,
  ];

  @state() private verdictInSight = true;
  @state() private resultsFailed = false;
  /** On a narrow screen the inputs wait behind a heading. */
  @state() private isEditing = false;
  @consume({ context: hostContext, subscribe: true })
  @state()
  private host?: Host;

  @query('.lead') private verdict!: HTMLElement;
  @query('.results') private results!: HTMLElement;

  private readonly sight = new IntersectionObserver(
    (entries) => (this.verdictInSight = entries.at(-1)?.isIntersecting ?? true),
    { rootMargin: '-100px 0px 100000px' },
  );

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.sight.observe(this.verdict));
    withTexts(import('../../panels/results/results.js'), this.language).catch(
      () => (this.resultsFailed = true),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sight.disconnect();
  }

  /** An array that follows the roof turns the roof, so that the offers stay comparable. */
  private adopt({ detail }: CustomEvent<Record<string, unknown>>): void {
    if (this.store.stale) this.store.badField?.reveal();
    else void this.store.set(detail);
  }

  private orient({ detail }: OrientEvent): void {
    if (this.store.answer?.suggestion)
      return void this.store.set({ facing: { tilt: detail.tilt, azimuth: detail.azimuth } });
    const array = `offers[${this.store.answer?.places[detail.offer]}].arrays[${detail.array}]`;
    if (this.store.stale || !this.store.get(array)) return this.store.badField?.reveal();
    const changes = FACING_KEYS.map((key) => [
      draftPath(this.store.draft, `${array}.${key}`),
      detail[key],
    ]);
    // East-west rows would override the new angles.
    void this.store.set({ ...Object.fromEntries(changes), 'roof.rows': undefined });
  }

  /** A field that asks to be seen is scrolled to at once, so this cannot wait for the next update. */
  private showInputs(): void {
    this.isEditing = true;
    this.performUpdate();
  }

  private renderInputs(isForced: boolean): TemplateResult {
    const t = resultTexts[this.language].inputs;
    const hasOffers = this.store.draft.offers.length > 0;
    return html`<div class="inputs stack" @liakada-reveal=${this.showInputs}>
      <button
        class="heading"
        aria-expanded=${this.isEditing || isForced}
        @click=${() => (this.isEditing = !this.isEditing)}
      >
        <span
          ><b>${hasOffers ? t.heading : t.withoutOffers}</b>
          <span class="note">${t.note}</span></span
        >
      </button>
      <liakada-study-form></liakada-study-form>
    </div>`;
  }

  protected override render(): TemplateResult {
    const t = appTexts[this.language];
    const { stale, draft } = this.store;
    const isEmpty = viewOfStudy(draft) !== HOME;
    const answer =
      !isEmpty && this.store.answer?.result.offers.length ? this.store.answer : undefined;
    return html`
      ${isEmpty ? html`<liakada-first-offer></liakada-first-offer>` : nothing}
      <div class="pinned" ?hidden=${this.host !== undefined}>
        <liakada-brief
          ?hidden=${this.verdictInSight || isEmpty}
          @liakada-details=${() => this.results.scrollIntoView()}
        ></liakada-brief>
      </div>
      <div class="layout" ?hidden=${isEmpty}>
        <div class="lead">
          ${
            answer
              ? html`<liakada-verdict .answer=${answer} .stale=${stale}></liakada-verdict>`
              : html`<p class="card waiting" role="status">
                  ${stale ? t.fixFirst : t.calculating}
                </p>`
          }
        </div>
        ${this.renderInputs(!answer && stale)}
        <div class="results" @liakada-orient=${this.orient} @liakada-adopt=${this.adopt}>
          ${this.resultsFailed ? html`<p class="card" role="alert">${t.loadFailed}</p>` : nothing}
          ${answer ? html`<liakada-results .answer=${answer} .stale=${stale}></liakada-results>` : nothing}
        </div>
      </div>
    `;
  }
}
