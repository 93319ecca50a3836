import { css, html, type SVGTemplateResult, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { StudyElement } from '../../study/study-element.js';
import { base } from '../../ui/styles/base.js';

const KEY_STEPS: Record<string, number> = {
  ArrowRight: 5,
  ArrowUp: 5,
  ArrowLeft: -5,
  ArrowDown: -5,
  PageUp: 45,
  PageDown: -45,
};
const POINTER_STEP = 5;
/** The side of the square picture, in its own units. */
const SIZE = 140;

/** A picture of an angle of the study, set by pointer or by keyboard as a slider. */
export abstract class Dial extends StudyElement {
  static override styles = [
    base,
    css`
      svg {
        display: block;
        width: 100%;
        max-width: 150px;
        margin: 0 auto;
        border-radius: var(--radius);
        cursor: pointer;
        touch-action: pan-y;
        user-select: none;
      }
      .face {
        fill: var(--sunken);
      }
      .line {
        fill: none;
        stroke: var(--line-strong);
        stroke-linecap: round;
      }
      .module {
        fill: var(--accent);
      }
      .cells {
        stroke: var(--surface);
      }
      .handle {
        fill: var(--sun);
        stroke: var(--text);
        stroke-width: 1.5;
      }
      text {
        fill: var(--muted);
        font-size: var(--text-xs);
        font-weight: 700;
        text-anchor: middle;
        dominant-baseline: central;
      }
      p {
        margin-top: var(--space-1);
        text-align: center;
      }
    `,
  ];

  protected override readonly isForm = true;

  @property() path = '';
  @property() label = '';

  protected abstract readonly max: number;
  /** The angle for a point of the picture, in degrees; it may lie outside the range. */
  protected abstract angleAt(x: number, y: number): number;
  protected abstract intoRange(angle: number): number;
  protected abstract words(angle: number): string;
  protected abstract draw(angle: number): SVGTemplateResult;

  private get angle(): number {
    return this.intoRange(Number(this.store.get(this.path) ?? this.store.assumed(this.path) ?? 0));
  }

  private turnTo(angle: number): void {
    const value = this.intoRange(angle);
    if (value !== this.store.get(this.path)) void this.store.set({ [this.path]: value });
  }

  /** Nothing turns on first touch, which may be the start of a scroll. */
  private point(event: PointerEvent): void {
    const picture = event.currentTarget as SVGElement;
    if (event.type === 'pointerdown') return picture.setPointerCapture(event.pointerId);
    if (!picture.hasPointerCapture(event.pointerId)) return;
    const isScrolling =
      event.pointerType === 'touch' && Math.abs(event.movementY) >= Math.abs(event.movementX);
    if (event.type === 'pointermove' && isScrolling) return;
    const { left, top, width } = picture.getBoundingClientRect();
    const angle = this.angleAt(
      ((event.clientX - left) * SIZE) / width,
      ((event.clientY - top) * SIZE) / width,
    );
    this.turnTo(Math.round(angle / POINTER_STEP) * POINTER_STEP);
  }

  private press(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step !== undefined) this.turnTo(this.angle + step);
    else if (event.key === 'Home') this.turnTo(0);
    else if (event.key === 'End') this.turnTo(this.max);
    else return;
    event.preventDefault();
  }

  protected override render(): TemplateResult {
    const { angle } = this;
    return html`<svg
        viewBox="0 0 ${SIZE} ${SIZE}"
        role="slider"
        tabindex="0"
        aria-label=${this.label}
        aria-valuemin="0"
        aria-valuemax=${this.max}
        aria-valuenow=${angle}
        aria-valuetext="${angle}°, ${this.words(angle)}"
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerup=${this.point}
        @keydown=${this.press}
      >
        ${this.draw(angle)}
      </svg>
      <p class="note" aria-hidden="true">${this.words(angle)}</p>`;
  }
}

/** Degrees of the direction (x, y), anticlockwise from the x axis. */
export function degreesOf(y: number, x: number): number {
  return (Math.atan2(y, x) * 180) / Math.PI;
}
