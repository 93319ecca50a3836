import { consume } from '@lit/context';
import type { Engine } from 'liakada';
import { css, html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { engineContext } from '../lib/engine-context.js';
import { WhenSeen } from '../lib/when-seen.js';
import { appTexts } from '../texts/app.js';
import { Panel, type Answer } from './panel.js';

/** Long enough that typing is not slowed by work that the next key makes useless. */
const PAUSE_MS = 200;

/** A card that needs a call of its own, made when the card is near the screen. */
export abstract class ComputedPanel<Value> extends Panel {
  static override styles: CSSResultGroup = [
    Panel.styles,
    css`
      :host {
        display: block;
      }
      .waiting {
        display: grid;
        place-content: center;
        min-height: 200px;
      }
    `,
  ];

  @consume({ context: engineContext, subscribe: true })
  @state()
  protected engine?: Engine;

  @state() private value?: Value;
  @state() private failed = false;

  private readonly seen = new WhenSeen(this);
  private asked?: [Answer, number];
  private timer?: number;

  protected abstract compute(engine: Engine): Promise<Value>;

  private async run(engine: Engine): Promise<void> {
    const { asked } = this;
    const value = await this.compute(engine).catch(() => undefined);
    if (asked !== this.asked) return;
    this.value = value;
    this.failed = value === undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { engine, answer, index } = this;
    const isAsked = this.asked?.[0] === answer && this.asked[1] === index;
    if (!engine || isAsked || !(this.seen.isNear || this.printed)) return;
    this.asked = [answer, index];
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.run(engine), this.value ? PAUSE_MS : 0);
  }

  protected whenComputed(content: (value: Value) => unknown): unknown {
    return this.value === undefined ? this.renderWaiting() : content(this.value);
  }

  private renderWaiting(): TemplateResult {
    const t = appTexts[this.language];
    return html`<p class="note waiting">${this.failed ? t.loadFailed : t.loading}</p>`;
  }
}
