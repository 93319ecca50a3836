import { provide } from '@lit/context';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import { createEngine, type Engine, type Project } from 'liakada';
import { hostContext, type Host } from '../study/host.js';
import { Jobs, jobsContext } from '../study/jobs/jobs.js';
import { keeperContext } from '../study/saving/keeper-context.js';
import type { Keeper } from '../study/saving/keeper.js';
import { engineContext } from '../study/engine-context.js';
import {
  languageTexts,
  offerName,
  languageContext,
  preferredLanguage,
  type Language,
} from '../texts/language.js';
import { base } from '../ui/styles/base.js';
import { shell } from './styles.js';
import { tokens } from '../ui/styles/tokens.js';
import { appTexts } from '../texts/compiled/app.generated.js';
import './banners.js';
import './example-note.js';
import '../views/start/start.js';
import type { Progress } from '../views/start/answers.js';
import type { Start } from '../views/start/start.js';
import { optionsOf } from '../study/embedding/protocol.js';
import { Evaluator } from '../study/evaluator.js';
import { EXAMPLE } from '../study/example.js';
import { isDocument } from '../panels/quotations/invitation.js';
import { Reading } from './reading.js';
import { header } from './header.js';
import { Messages, messagesContext } from '../study/messages.js';
import { studyContext } from '../study/study-element.js';
import { StudyStore } from '../study/study-store.js';
import { HOME, type ViewId } from '../study/navigation.js';
import { tabOf, lazyViews } from './views.js';
import { loadTexts, withTexts } from '../texts/topics.js';
import { diagnoseEngine, engineFailure, type EngineFailure } from './engine-failure.js';

/**
 * The whole calculator. It leaves the address, the document and storage alone. It fires
 * `liakada-ready` once it can answer, `liakada-begun` when the first steps end, and `liakada-view` or `liakada-language` when the visitor
 * changes either.
 */
@customElement('liakada-app')
export class Calculator extends LitElement {
  static override styles = [base, tokens, shell];

  @state() language: Language = preferredLanguage(navigator.languages);

  /** Follows `language` once its texts have arrived. */
  @provide({ context: languageContext })
  protected spoken: Language = this.language;

  @state() view: ViewId = HOME;

  /** Whether the steps that begin a study stand in the comparison's place. */
  @state() isAsking = false;

  /** Where the steps begin when they next appear. */
  resumed?: Progress;

  @provide({ context: studyContext })
  readonly store = new StudyStore(EXAMPLE, (index) => offerName(index, this.language));

  @provide({ context: messagesContext })
  readonly messages = new Messages();

  /** The views that the navigation offers. The host chooses them. */
  views: readonly ViewId[] = [HOME];

  /** What the host must load before a view is shown. */
  needs: Partial<Record<ViewId, () => Promise<unknown>>> = {};

  /** On the site only. */
  @provide({ context: keeperContext })
  keeper?: Keeper;

  /** Sets the study before the first answer. */
  prepare?: (engine: Engine) => Promise<void>;

  @provide({ context: hostContext })
  @state()
  protected host?: Host;

  @provide({ context: engineContext })
  @state()
  protected engine?: Engine;

  @provide({ context: jobsContext })
  jobs?: Jobs;

  @state() protected failure?: EngineFailure;
  /** Whether the study is the one to show, and not the example that the store starts with. */
  @state() private isPrepared = false;
  @state() private comparison?: 'loading' | 'loaded' | 'failed';
  /** What a host has settled for the steps. */
  @state() private given?: Start['given'];
  private readonly reading = new Reading(this, () => this.focusHome());
  private hasAsked = false;
  private hasStarted = false;
  private isSpeechless = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.store.refusesPlaceholders = true;
    if (!this.hasStarted) void this.startEngine();
    this.hasStarted = true;
  }

  /** Nothing is drawn in a language before its texts are here. */
  protected override async scheduleUpdate(): Promise<void> {
    if (!this.hasUpdated || this.language !== this.spoken) await this.fetchLanguage();
    super.scheduleUpdate();
  }

  private async fetchLanguage(): Promise<void> {
    const { language } = this;
    const hasArrived = await loadTexts(language).then(
      () => true,
      () => false,
    );
    if (language !== this.language) return this.fetchLanguage();
    if (hasArrived || !this.hasUpdated || this.isSpeechless) {
      this.spoken = language;
      this.isSpeechless = !hasArrived;
    } else {
      this.language = this.spoken;
      this.messages.show({ code: 'language-failed' });
    }
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { language } = this;
    if (changed.has('language'))
      void this.store.nameOffersBy((index) => offerName(index, language));
    // The study that the reader was to fill has made way for another.
    if (changed.has('isAsking')) this.reading.close();
    if (!this.keeper && !this.hasAsked) {
      const { packages, project } = optionsOf(this);
      this.isAsking = !packages && !project && this.getAttribute('mode') !== 'packages';
    }
  }

  /** A host that shows something else in the frame's place never needs the comparison. */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.comparison && this.renderRoot.querySelector('.view')) void this.loadComparison();
  }

  private async loadComparison(): Promise<void> {
    this.comparison = 'loading';
    this.comparison = await withTexts(import('../views/compare/comparison.js'), this.language).then(
      () => 'loaded',
      () => 'failed',
    );
  }

  private givenByHost(): Start['given'] {
    const { place, preset, tariff } = optionsOf(this);
    const { draft } = this.store;
    if (!place && !preset && !tariff) return undefined;
    return {
      ...(place && draft.site?.place === place && { site: draft.site }),
      ...(preset && { preset: draft.preset }),
      ...(tariff && { tariff: draft.tariff }),
    };
  }

  private async startAnew(): Promise<void> {
    this.resumed = undefined;
    this.hasAsked = this.isAsking = true;
    this.open(HOME);
    await this.updateComplete;
    await this.steps?.focus();
  }

  get steps(): Start | null {
    return this.renderRoot.querySelector<Start>('liakada-start');
  }

  private focusHome(): void {
    if (this.steps) void this.steps.focus();
    else this.focusView();
  }

  private read(files: File[], opener?: HTMLElement): void {
    this.open(HOME);
    void this.reading.open(this.steps?.store ?? this.store, files, this.language, opener);
  }

  private readAsked(event: CustomEvent<File[]>): void {
    event.stopPropagation();
    this.read(event.detail, event.composedPath()[0] as HTMLElement);
  }

  /** Ends the steps, once `opening` has put a study in the store. */
  async leaveSteps(opening?: Promise<unknown>): Promise<void> {
    this.hasAsked = true;
    this.isAsking = this.isPrepared = false;
    this.focusView();
    await opening;
    this.isPrepared = this.engine !== undefined;
    this.dispatchEvent(new Event('liakada-begun'));
  }

  private begin({ detail }: CustomEvent<Project>): void {
    void this.leaveSteps(this.keeper?.adopt(detail) ?? this.store.load(detail));
  }

  private showExample(): void {
    void this.leaveSteps(this.keeper?.showExample() ?? this.store.load(EXAMPLE));
  }

  private focusView(): void {
    this.renderRoot.querySelector<HTMLElement>('.view')?.focus({ preventScroll: true });
    if (this.getBoundingClientRect().top < 0) this.scrollIntoView();
  }

  /** The engine downloads after the first screen, so as not to delay it. */
  private async startEngine(): Promise<void> {
    this.failure = undefined;
    if (this.comparison === 'failed') this.comparison = undefined;
    try {
      await this.updateComplete;
      this.engine = await createEngine();
      this.jobs = new Jobs(this.engine);
      await this.prepare?.(this.engine);
      this.given = this.givenByHost();
      this.isPrepared = true;
      await this.store.start(new Evaluator(this.engine, { sparesKeys: true }));
      this.dispatchEvent(new Event('liakada-ready'));
    } catch (error) {
      console.error(error);
      this.failure = await diagnoseEngine();
    }
  }

  protected open(view: ViewId): void {
    if (view === this.view) return;
    this.view = view;
    this.dispatchEvent(new Event('liakada-view'));
  }

  /** The button that asked is about to go, so the focus moves to the top of the new view. */
  private go(event: CustomEvent<ViewId>): void {
    event.stopPropagation();
    const before = this.view;
    this.open(event.detail);
    if (this.view !== before) this.focusView();
  }

  private takeFile(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    const [file] = files;
    if (event.type !== 'drop' || !file) return;
    if (this.reading.isOpen || files.some(isDocument)) {
      this.open(HOME);
      if (this.steps) this.steps.readWhenDue(files);
      else if (this.isPrepared) this.read(files);
      return;
    }
    if (this.view === HOME && this.steps?.takeMeter(file)) return;
    // Before there is a study, any other file can only be one.
    if (this.isAsking) return void this.keeper?.openFile(file);
    this.open(HOME);
    this.store.dropped = file;
    this.store.announce();
  }

  private speak(language: Language): void {
    this.language = language;
    this.dispatchEvent(new Event('liakada-language'));
  }

  private renderHome(isHidden: boolean): unknown {
    const t = appTexts[this.language];
    if (this.isAsking)
      return html`<liakada-start
        ?hidden=${isHidden}
        .given=${this.given}
        .resumed=${this.resumed}
        .canResume=${this.keeper?.current !== undefined}
        @liakada-begin=${this.begin}
        @liakada-example=${this.showExample}
        @liakada-resume=${() => this.leaveSteps()}
      ></liakada-start>`;
    if (this.comparison === 'loaded' && this.isPrepared)
      return html`<liakada-comparison ?hidden=${isHidden}></liakada-comparison>`;
    if (isHidden) return nothing;
    return this.comparison === 'failed'
      ? html`<p class="card" role="alert">${t.loadFailed}</p>`
      : html`<p class="card waiting" role="status">${t.calculating}</p>`;
  }

  private renderLazyView(): unknown {
    if (this.view === HOME) return nothing;
    const t = appTexts[this.language];
    const code = Promise.resolve(this.needs[this.view]?.()).then(lazyViews[this.view].load);
    const view = withTexts(code, this.language).catch(
      () => html`<p class="card" role="alert">${t.loadFailed}</p>`,
    );
    return until(view, html`<p class="note">${t.loading}</p>`);
  }

  protected override render(): TemplateResult {
    const { language, view, host, failure } = this;
    if (this.isSpeechless)
      return html`<div class="frame" lang=${language}>
        <p class="card" role="alert">${languageTexts[language].textsFailed}</p>
      </div>`;
    const t = appTexts[language];
    const isSite = this.keeper !== undefined;
    // Only the guide's pages have anything to show without the engine.
    const isHalted = failure !== undefined && tabOf(view) !== 'guide';
    const showsHome =
      view === HOME ? !this.isAsking && !this.reading.isOpen : view === 'report' || view === 'roof';
    const banners = html`<liakada-banners
      ?inline=${!isSite}
      .messages=${this.messages}
    ></liakada-banners>`;
    // A host's page has landmarks of its own.
    return html`<div
      class="frame"
      lang=${language}
      @liakada-go=${this.go}
      @liakada-new=${this.startAnew}
      @liakada-read=${this.readAsked}
      @dragover=${this.takeFile}
      @drop=${this.takeFile}
    >
      <div class="page">
        ${header({ language, view, views: this.views, isSite, host, open: (id) => this.open(id), speak: (code) => this.speak(code) })}
        ${isSite ? nothing : banners}
        <div class="view stack" role=${isSite ? 'main' : nothing} tabindex="-1">
          ${failure ? engineFailure(failure, language, () => void this.startEngine()) : nothing}
          ${showsHome && this.isPrepared ? html`<liakada-example-note></liakada-example-note>` : nothing}
          ${this.reading.render(language, view !== HOME || isHalted)}
          ${this.renderHome(view !== HOME || isHalted || this.reading.isOpen)}
          ${guard([view, isHalted], () => (isHalted ? nothing : this.renderLazyView()))}
        </div>
        <div class="footer note" role=${isSite ? 'contentinfo' : nothing}>
          ${host?.request ? t.hostedFooter : t.footer}
        </div>
        ${isSite ? banners : nothing}
      </div>
    </div>`;
  }
}
