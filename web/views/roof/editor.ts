import type { RoofResult } from 'liakada';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { field, fields, pairs } from '../../panels/form/fields.js';
import { FormPart } from '../../panels/form/form-part.js';
import { fold } from '../../panels/form/section.js';
import '../../panels/roof/advice.js';
import { OBSTACLE_COLOURS } from '../../panels/roof/colours.js';
import { sketchOf, standsOutside, type Changes, type Kind } from '../../panels/roof/sketch.js';
import '../../panels/roof/stage.js';
import '../../panels/roof/workings.js';
import type { Answer } from '../../study/answer.js';
import { Analysis } from '../../study/jobs/analysis.js';
import { StudyElement } from '../../study/study-element.js';
import { placeName } from '../../ui/format.js';
import { choiceLabel, inputRule } from '../../ui/input-text.js';
import { appTexts } from '../../texts/compiled/app.generated.js';
import { roofTexts } from '../../texts/compiled/roof.generated.js';
import { followAdvice } from './follow-advice.js';
import { RoofHistory } from './history.js';
import { KINDS, newObstacle } from './new-obstacle.js';

const MOST_OBSTACLES = 30;

/**
 * The plan, with everything that changes it at hand, and the advice on one offer. Unlike a form it
 * redraws at each key, which its history must see before the next button is pressed.
 */
@customElement('liakada-roof-editor')
export class RoofEditor extends StudyElement {
  static override styles = [
    FormPart.styles,
    css`
      .bench,
      .stack {
        gap: var(--space-3);
      }
      .bench {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-items: start;
      }
      @container (min-width: 920px) {
        .bench {
          grid-template: 'stage tools' auto 'stage outcome' 1fr / minmax(0, 1fr) 400px;
          gap: var(--space-4) var(--space-5);
        }
        .stage {
          grid-area: stage;
        }
      }
      .bar {
        display: flex;
        gap: var(--space-1);
      }
      .bar .button {
        padding-inline: var(--space-3);
      }
      .bar :last-child {
        margin-left: auto;
      }
      [aria-pressed='true'] {
        border-color: var(--accent);
        background: var(--accent-soft);
        color: var(--accent);
      }
      .button:disabled {
        opacity: 0.45;
        cursor: default;
      }
      .kinds {
        display: grid;
        grid-template-columns: repeat(3, minmax(0, 1fr));
        gap: var(--space-1);
      }
      .kinds .button {
        min-height: 44px;
        padding: 2px;
        border-bottom: 3px solid var(--kind);
        font-size: var(--text-xs);
        line-height: 1.2;
      }
      .outcome[aria-busy='true'] liakada-roof-advice {
        display: block;
        filter: grayscale(1);
      }
      @media print {
        .bar,
        .tools {
          display: none;
        }
      }
    `,
  ];

  /** Among the answer's offers. */
  @property({ type: Number }) index = 0;

  @state() private picked?: number;
  @state() private slanted = false;
  /** Whether the last step left an offer with fewer panels for its price. */
  @state() private isRepriced = false;

  private history?: RoofHistory;
  private readonly analysis = new Analysis<'roof'>(this, () => {
    const project = this.store.answer?.project;
    return project?.roof && { name: 'roof', project, options: { offer: this.index } };
  });

  protected override willUpdate(): void {
    (this.history ??= new RoofHistory(this.store)).observe();
    if (!this.store.draft.roof?.obstacles?.[this.picked ?? -1]) this.picked = undefined;
  }

  private change(changes: Changes): void {
    this.history?.change(changes);
  }

  private undo(): void {
    this.isRepriced = false;
    this.history?.undo();
  }

  private add(kind: Kind): void {
    const obstacles = this.store.draft.roof?.obstacles ?? [];
    this.change({ 'roof.obstacles': [...obstacles, newObstacle(kind, sketchOf(this.store))] });
    this.picked = obstacles.length;
  }

  /** The focus would be lost with the button that did it. */
  private unpick(): void {
    this.picked = undefined;
    this.renderRoot.querySelector<HTMLElement>('.kinds button')?.focus({ preventScroll: true });
  }

  private removePicked(): void {
    const { picked } = this;
    if (picked === undefined) return;
    this.change({ 'roof.obstacles': this.store.draft.roof?.obstacles?.toSpliced(picked, 1) });
    this.unpick();
  }

  private follow({ places }: Answer, layout: RoofResult): void {
    this.isRepriced ||= ['fewer', 'leave-out'].includes(layout.advice.step);
    this.change(followAdvice(this.store, `offers[${places[this.index]}]`, layout));
  }

  private press(event: KeyboardEvent): void {
    if (event.composedPath()[0] instanceof HTMLInputElement) return;
    if (event.key === 'z' && (event.ctrlKey || event.metaKey)) this.undo();
    if (event.key === 'Delete') this.removePicked();
  }

  private renderBar(): TemplateResult {
    const t = roofTexts[this.language].editor;
    const view = (slanted: boolean, name: string): TemplateResult =>
      html`<button
        class="button"
        aria-pressed=${this.slanted === slanted}
        @click=${() => (this.slanted = slanted)}
      >
        ${name}
      </button>`;
    return html`<div class="bar">
      ${view(false, t.plan)} ${view(true, t.slant)}
      <button class="button" ?disabled=${!this.history?.canUndo} @click=${this.undo}>
        ${t.undo}
      </button>
    </div>`;
  }

  private renderKinds(): TemplateResult {
    const t = roofTexts[this.language].editor;
    const isFull = (this.store.draft.roof?.obstacles?.length ?? 0) >= MOST_OBSTACLES;
    return html`<div class="kinds" role="group" aria-label=${t.add}>
      ${KINDS.map(
        (kind) =>
          html`<button
            class="button"
            style="--kind: ${OBSTACLE_COLOURS[kind]}"
            ?disabled=${isFull}
            @click=${() => this.add(kind)}
          >
            +&nbsp;${t.kinds[kind]}
          </button>`,
      )}
    </div>`;
  }

  private renderObstacle(index: number): TemplateResult {
    const t = roofTexts[this.language].editor;
    const path = `roof.obstacles[${index}]`;
    const kind = this.store.get<Kind>(`${path}.kind`) ?? 'chimney';
    const name = choiceLabel(`${path}.kind`, kind, this.language);
    return html`<div class="stack" role="group" aria-label=${name}>
      <div class="row">
        <h3>${name}</h3>
        <button class="link" @click=${this.removePicked}>${t.remove}</button>
        <button class="link" @click=${this.unpick}>${t.done}</button>
      </div>
      <div class="triple">${fields(path, 'width', 'depth', 'height')}</div>
      ${standsOutside(kind) ? field('roof.height', { label: t.ownHeight, hint: t.fromGround }) : nothing}
    </div>`;
  }

  private renderRoof(): TemplateResult {
    const t = roofTexts[this.language].editor;
    const { language } = this;
    const { shape, notch, places } = this.store.draft.roof ?? {};
    const corners = inputRule('roof.notch.corner')?.choices ?? [];
    const outline = field('', {
      label: t.outline,
      choices: [
        ['', t.rectangle],
        ...corners.map((corner): [string, string, string] => [
          corner,
          t.lShape({ corner: choiceLabel('roof.notch.corner', corner, language) }),
          t.withoutCorner,
        ]),
      ],
      current: notch ? (notch.corner ?? corners[0]) : '',
      choose: (corner) => this.change({ 'roof.notch': corner ? { ...notch, corner } : undefined }),
    });
    const rows = field('roof.rows', {
      choose: (rows) => this.change({ 'roof.rows': rows, 'roof.places': undefined }),
    });
    return html`${pairs('roof', 'length', 'depth')}
      <div class="pair">${field('roof.shape')} ${outline}</div>
      ${notch ? pairs('roof.notch', 'width', 'depth') : nothing}
      ${shape === 'flat' ? html`<div class="pair">${rows} ${field('roof.parapet')}</div>` : nothing}
      ${places?.length ? html`<button class="link" @click=${() => this.change({ 'roof.places': undefined })}>${t.automatic}</button>` : nothing}`;
  }

  private renderOutcome(answer: Answer, layout?: RoofResult): TemplateResult {
    const t = roofTexts[this.language].editor;
    const app = appTexts[this.language];
    const { analysis, store } = this;
    if (analysis.state === 'failed')
      return html`<p role="status">
        ${app.loadFailed}
        <button class="button" @click=${() => analysis.retry()}>${app.retry}</button>
      </p>`;
    const isOutdated = analysis.state !== 'done' || answer.project.roof !== store.draft.roof;
    return html`<div class="outcome stack" aria-busy=${isOutdated}>
      ${
        layout
          ? html`<liakada-roof-advice
                .answer=${answer}
                .layout=${layout}
                .outdated=${isOutdated}
                @liakada-follow=${() => this.follow(answer, layout)}
              ></liakada-roof-advice>
              <p class="note" role="status" ?hidden=${!this.isRepriced}>${t.samePrice}</p>`
          : html`<p class="note">${app.calculating}</p>`
      }
    </div>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const t = roofTexts[this.language];
    const { answer } = this.store;
    if (!answer) return nothing;
    const { picked } = this;
    const layout = this.analysis.last?.value;
    const { offers, site } = answer.result;
    const subject = [offers[this.index]?.name, site && placeName(site, this.language)];
    return html`<section
      class="card stack"
      @keydown=${this.press}
      @liakada-edit=${({ detail }: CustomEvent<Changes>) => this.change(detail)}
      @liakada-pick=${({ detail }: CustomEvent<number | null>) => (this.picked = detail ?? undefined)}
    >
      <header>
        <h2>${t.heading}</h2>
        <p class="note">${subject.filter(Boolean).join(' · ')}</p>
      </header>
      <div class="bench">
        <div class="stage stack">
          ${this.renderBar()}
          <liakada-stage
            .project=${answer.project}
            .layout=${layout}
            .index=${this.index}
            .picked=${picked}
            .slanted=${this.slanted}
          ></liakada-stage>
        </div>
        <div class="tools stack">
          ${this.renderKinds()}
          ${picked === undefined ? this.renderRoof() : keyed(picked, this.renderObstacle(picked))}
          <p class="note">${this.slanted ? t.plan.turnNote : t.plan.note}</p>
        </div>
        ${this.renderOutcome(answer, layout)}
      </div>
      ${layout ? fold(t.editor.workings, html`<liakada-roof-workings .answer=${answer} .layout=${layout}></liakada-roof-workings>`) : nothing}
    </section>`;
  }
}
