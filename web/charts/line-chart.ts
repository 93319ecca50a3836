import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { css, html, LitElement, svg, unsafeCSS, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { base } from '../styles/base.js';

export interface Plot {
  title: string;
  /** One for each value of a series, on the axis and in the readout. */
  labels: string[];
  readoutPrefix?: string;
  series: { name: string; values: number[] }[];
  format: (value: number) => string;
}

const HEIGHT = 240;
const DASHES = ['none', '8 3', '2 3', '10 3 2 3', '5 5', '14 4'];

/** Lines over shared axes. The legend is also the readout, moved by pointer or arrow keys. */
@customElement('liakada-line-chart')
export class LineChart extends LitElement {
  static override styles = [
    base,
    css`
      svg {
        display: block;
        width: 100%;
        touch-action: pan-y;
      }
      text {
        fill: var(--muted);
        font-size: var(--text-xs);
      }
      line {
        stroke: var(--line);
      }
      .strong {
        stroke: var(--line-strong);
      }
      path {
        fill: none;
        stroke: currentColor;
        stroke-width: 2.5;
      }
      p {
        display: flex;
        flex-wrap: wrap;
        gap: var(--space-1) var(--space-4);
        font-size: var(--text-sm);
        overflow-wrap: anywhere;
      }
      p svg {
        display: inline;
        width: 24px;
      }
      ${unsafeCSS(DASHES.map((dash, i) => `.s${i}{color:var(--series-${i});stroke-dasharray:${dash}}`).join(''))}
    `,
  ];

  @property({ attribute: false }) plot?: Plot;
  @state() private width = 300;
  @state() private picked = Infinity;
  private readonly observer = new ResizeObserver(
    () => (this.width = this.clientWidth || this.width),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
  }

  override render(): TemplateResult {
    if (!this.plot) return html``;
    const { title, labels, series, format, readoutPrefix = '' } = this.plot;
    const all = series.flatMap(({ values }) => values);
    const y = scaleLinear([Math.min(0, ...all), Math.max(1, ...all)], [HEIGHT - 24, 10]).nice(5);
    const left = 10 + 7.5 * Math.max(...y.ticks(5).map((tick) => format(tick).length));
    const last = labels.length - 1;
    const right = this.width - 16;
    const x = scaleLinear([0, last], [left, right]).clamp(true);
    const at = Math.min(this.picked, last);
    const every = Math.ceil((44 * last) / Math.max(44, right - left));
    const path = line<number>((_, i) => x(i), y);
    const point = (event: PointerEvent) =>
      (this.picked = Math.round(x.invert(event.clientX - this.getBoundingClientRect().left)));
    const step = ({ key }: KeyboardEvent) =>
      (this.picked = Math.max(0, at + Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')));
    const reading = series.map(({ name, values }) => `${name}: ${format(values[at] ?? 0)}`);
    const where = `${readoutPrefix} ${labels[at]}`;
    return html`<svg
        height=${HEIGHT}
        role="slider"
        tabindex="0"
        aria-label=${title}
        aria-valuemin="0"
        aria-valuemax=${last}
        aria-valuenow=${at}
        aria-valuetext="${where}. ${reading.join('. ')}"
        @pointermove=${point}
        @pointerdown=${point}
        @keydown=${step}
      >
        ${y.ticks(5).map((tick) => svg`<line class=${tick ? '' : 'strong'} x1=${left} x2=${right} y1=${y(tick)} y2=${y(tick)} /><text x=${left - 6} y=${y(tick) + 4} text-anchor="end">${format(tick)}</text>`)}
        ${labels.map((label, i) => (i % every ? '' : svg`<text x=${x(i)} y=${HEIGHT - 6} text-anchor="middle">${label}</text>`))}
        <line class="strong" x1=${x(at)} x2=${x(at)} y1="10" y2=${HEIGHT - 24} />
        ${series.map(({ values }, i) => svg`<path class="s${i % DASHES.length}" d=${path(values) ?? ''} />`)}
      </svg>
      <p>
        <b>${where}</b>${reading.map(
          (text, i) =>
            html`<span
              ><svg height="10" aria-hidden="true">
                <path class="s${i % DASHES.length}" d="M0 5H24" />
              </svg>
              ${text}</span
            >`,
        )}
      </p>`;
  }
}
