import { provide } from '@lit/context';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import { createEngine, type Engine } from 'liakada';
import example from '../../data/examples/three-offers.json';
import { Jobs, jobsContext } from '../jobs/jobs.js';
import { engineContext } from '../lib/engine-context.js';
import { isLanguage, languageContext, preferredLanguage, type Language } from '../lib/language.js';
import logo from '../logo.svg';
import { base } from '../styles/base.js';
import { shell } from '../styles/shell.js';
import { tokens } from '../styles/tokens.js';
import { appTexts } from '../texts/app.js';
import './comparison.js';
import { studyContext } from './study-element.js';
import { StudyStore } from './study-store.js';
import { HOME, lazyViews, viewById, viewIds, type ViewId } from './views.js';

const LANGUAGE_NAMES: [Language, string, string][] = [
  ['el', 'ΕΛ', 'Ελληνικά'],
  ['en', 'EN', 'English'],
];

const browserLanguage = (): Language => preferredLanguage(navigator.languages);

/**
 * The whole calculator. It leaves the address and the document alone, and fires `liakada-view` or
 * `liakada-language` when the visitor changes either.
 */
@customElement('liakada-calculator')
export class Calculator extends LitElement {
  static override styles = [tokens, base, shell];

  @provide({ context: languageContext })
  @property({ converter: (code) => (isLanguage(code) ? code : browserLanguage()) })
  language: Language = browserLanguage();

  @property({ converter: viewById })
  view: ViewId = HOME;

  @provide({ context: studyContext })
  readonly store = new StudyStore(example, appTexts[this.language].offerName);

  @provide({ context: engineContext })
  @state()
  private engine?: Engine;

  @provide({ context: jobsContext })
  jobs?: Jobs;

  @state() private engineFailed = false;

  protected override firstUpdated(): void {
    void this.startEngine();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('language')) void this.store.nameOffersBy(appTexts[this.language].offerName);
  }

  private async startEngine(): Promise<void> {
    this.engineFailed = false;
    try {
      this.engine = await createEngine();
      this.jobs = new Jobs(this.engine);
      await this.store.start(this.engine);
    } catch (error) {
      console.error(error);
      this.engineFailed = true;
    }
  }

  private open(view: ViewId): void {
    if (view === this.view) return;
    this.view = view;
    this.dispatchEvent(new Event('liakada-view'));
  }

  private speak(language: Language): void {
    this.language = language;
    this.dispatchEvent(new Event('liakada-language'));
  }

  private renderHeader(): TemplateResult {
    const t = appTexts[this.language];
    return html`<header>
      <div class="brand">
        <img src=${logo} alt="" width="40" height="40" />
        <div>
          <h1>${t.brand}</h1>
          <p class="note">${t.tagline}</p>
        </div>
      </div>
      <nav aria-label=${t.navigation}>
        ${viewIds.map((id) => html`<button aria-current=${id === this.view ? 'page' : nothing} @click=${() => this.open(id)}>${t.views[id]}</button>`)}
      </nav>
      <div class="languages" role="group" aria-label=${t.language}>
        ${LANGUAGE_NAMES.map(([code, short, name]) => html`<button lang=${code} aria-label=${name} aria-pressed=${code === this.language} @click=${() => this.speak(code)}>${short}</button>`)}
      </div>
    </header>`;
  }

  private renderLazyView(): unknown {
    if (this.view === HOME) return nothing;
    const t = appTexts[this.language];
    const view = lazyViews[this.view]().catch(
      () => html`<p class="card" role="alert">${t.loadFailed}</p>`,
    );
    return until(view, html`<p class="note">${t.loading}</p>`);
  }

  protected override render(): TemplateResult {
    const t = appTexts[this.language];
    return html`<div class="page" lang=${this.language}>
      ${this.renderHeader()}
      <main class="stack">
        ${
          this.engineFailed
            ? html`<p class="card" role="alert">
                ${t.engineFailed}
                <button class="button" @click=${this.startEngine}>${t.retry}</button>
              </p>`
            : nothing
        }
        <liakada-comparison ?hidden=${this.view !== HOME}></liakada-comparison>
        ${guard([this.view, this.language], () => this.renderLazyView())}
      </main>
      <footer class="note">${t.footer}</footer>
    </div>`;
  }
}
