import { consume, provide } from '@lit/context';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Engine, Offer, Project, QuotationDoubt, QuotedOffer } from 'liakada';
import { engineContext } from '../../study/engine-context.js';
import { Evaluator } from '../../study/evaluator.js';
import { valueAt, withValue } from '../../study/paths.js';
import { studyContext } from '../../study/study-element.js';
import { StudyStore } from '../../study/study-store.js';
import { formTexts } from '../../texts/compiled/form.generated.js';
import { quotationTexts } from '../../texts/compiled/quotation.generated.js';
import { offerName } from '../../texts/language.js';
import { formatMoney } from '../../ui/format.js';
import { inputRule, inputValue } from '../../ui/input-text.js';
import { isBatteryAlone } from '../../study/battery-alone.js';
import { LocalisedElement } from '../../ui/localised-element.js';
import { noticeText } from '../../ui/notices.js';
import { base } from '../../ui/styles/base.js';
import { formStyles } from '../../ui/styles/form.js';
import type { Field } from '../form/field.js';
import { field } from '../form/fields.js';
import {
  BATTERY,
  grouped,
  isAmount,
  isCounted,
  rowsOf,
  SIZE,
  withoutAmounts,
  type Row,
} from './rows.js';
import { offerStyles } from './styles.js';

const inDraft = (path: string): string => `offers[0].${path}`;
const COUNT = 'arrays[0].count';
const WATTS = 'arrays[0].module.watts';

/**
 * One offer that was read, each value beside its words. It has a draft of its own, so nothing
 * reaches the study before it is confirmed. Fires `liakada-remove`.
 */
@customElement('liakada-quoted-offer')
export class QuotedOfferForm extends LocalisedElement {
  static override styles = [base, formStyles, offerStyles];

  @property({ attribute: false }) quoted!: QuotedOffer;
  /** Enough of the study for the engine to check the offer. */
  @property({ attribute: false }) home!: Omit<Project, 'offers'>;
  @property() heading = '';
  /** The quotation's currency, where it is not the study's. */
  @property({ attribute: false }) foreign?: string;

  @provide({ context: studyContext })
  protected store = new StudyStore({ offers: [] }, (letter) => offerName(letter, this.language));

  @consume({ context: engineContext })
  private engine?: Engine;

  /** An empty field is no fault until the visitor tries to go on. */
  @state() private hasTried = false;

  constructor() {
    super();
    this.store.addEventListener('change', () => this.requestUpdate());
  }

  /** With the visitor's corrections. */
  get offer(): Offer {
    return withValue(this.store.draft.offers[0] ?? {}, 'letter', undefined);
  }

  /** The first field that must be mended or filled in. */
  async badField(): Promise<Field<unknown> | undefined> {
    this.hasTried = true;
    await this.store.set({});
    await this.updateComplete;
    const fields = this.renderRoot.querySelectorAll<Field<unknown>>('.fields > *');
    return [...fields].find((one) => one.isBad);
  }

  override async focus(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector('h3')?.focus();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('quoted') && !changed.has('foreign')) return;
    const { offer } = this.quoted;
    const own = { ...(this.foreign ? withoutAmounts(offer) : offer), letter: 0 };
    void this.store.set({ ...this.home, offers: [own] });
    if (this.engine) void this.store.start(new Evaluator(this.engine));
  }

  private get lacksPanels(): boolean {
    const isAsked = this.quoted.doubts.some(({ path }) => path.startsWith('arrays'));
    return !isAsked && isBatteryAlone(this.offer);
  }

  /** Whether a blank here would make the answer wrong or impossible. */
  private isNeeded({ path, doubts }: Row): boolean {
    if (path === SIZE) return !isCounted(this.offer) && !this.lacksPanels;
    if (path === BATTERY)
      return doubts.length > 0 || valueAt(this.offer, 'battery.name') !== undefined;
    const isWithheld = isAmount(path) && valueAt(this.quoted.offer, path) !== undefined;
    return path === 'price' || (!!this.foreign && isWithheld);
  }

  /** A size, and a number of panels of some power, must not come to contradict each other. */
  private rivalsOf(path: string): string[] {
    if (path === SIZE) return [inDraft(COUNT)];
    const isFactor = path === COUNT || path === WATTS;
    return isFactor && isCounted(withValue(this.offer, path, 1)) ? [inDraft(SIZE)] : [];
  }

  private choose(path: string, value: unknown): void {
    const cleared = Object.fromEntries(this.rivalsOf(path).map((rival) => [rival, undefined]));
    void this.store.set({ [inDraft(path)]: value, ...cleared });
  }

  private renderDoubt(path: string, doubt: QuotationDoubt, id: string): TemplateResult {
    const { language, foreign } = this;
    const currency = foreign ?? this.store.currency ?? 'EUR';
    const choices = doubt.choices.map(({ value, text }) => {
      const figure = isAmount(path)
        ? formatMoney(Number(value), currency, language)
        : inputValue(inDraft(path), value, language, currency);
      const shown = html`<b>${figure}</b> <q ?hidden=${!text}>${text}</q>`;
      if (foreign && isAmount(path)) return html`<div class="choice">${shown}</div>`;
      return html`<button
        class="button choice"
        aria-pressed=${this.store.get(inDraft(path)) === value}
        @click=${() => this.choose(path, value)}
      >
        ${shown}
      </button>`;
    });
    return html`<div class="question" role="group" aria-labelledby=${id}>
      <p id=${id}>${noticeText(doubt, language, currency)}</p>
      ${choices}
    </div>`;
  }

  private renderField(row: Row): unknown {
    const { path } = row;
    const rule = inputRule(inDraft(path));
    if (!rule || rule.type === 'object' || rule.type === 'list') return nothing;
    const isAsked = this.hasTried && this.isNeeded(row);
    const isDerived = path === SIZE && isCounted(this.offer) && this.store.isAnswered;
    const t = quotationTexts[this.language];
    const stated: [boolean | undefined, string][] = [
      [undefined, t.unstated],
      [true, t.included],
      [false, t.excluded],
    ];
    return field(inDraft(path), {
      hint: '',
      replaces: this.rivalsOf(path),
      ...(path === SIZE && isCounted(this.offer)
        ? { derived: isDerived ? this.store.answer?.result.offers[0]?.kwp : undefined }
        : { whenEmpty: isAsked ? 'ask' : 'wait' }),
      ...(path.startsWith('includes.') && { choices: stated }),
    });
  }

  /** What stands in the place of words, where the quotation has none for a field. */
  private noteOn({ path, doubts }: Row): string {
    const t = quotationTexts[this.language];
    if (path === SIZE && isCounted(this.offer)) return t.counted;
    if (doubts.length) return doubts.some(({ choices }) => choices.length) ? t.orType : '';
    if (valueAt(this.offer, path) !== undefined) return '';
    if (path === BATTERY) return this.offer.battery ? '' : t.noBattery;
    return path === SIZE && this.lacksPanels ? t.noPanels : t.notFound;
  }

  private renderGroup(group: [Row, ...Row[]], index: number): TemplateResult {
    const [row] = group;
    const { path, doubts } = row;
    const isDerived = path === SIZE && isCounted(this.offer) && !valueAt(this.offer, SIZE);
    const words = isDerived ? undefined : row.words;
    return html`<div class="value ${doubts.length ? 'doubted' : ''}" data-path=${path}>
      ${doubts.map((doubt, n) => this.renderDoubt(path, doubt, `doubt-${index}-${n}`))}
      <div class="fields">${group.map((one) => this.renderField(one))}</div>
      ${words ? html`<q>${words}</q>` : html`<p class="note">${this.noteOn(row)}</p>`}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { language, heading, foreign } = this;
    const t = quotationTexts[language];
    const form = formTexts[language];
    return html`<div class="offer stack" role="group" aria-label=${heading}>
      <div class="row">
        <h3 tabindex="-1">${heading}</h3>
        <button
          class="link"
          aria-label=${form.remove({ name: heading })}
          @click=${() => this.dispatchEvent(new Event('liakada-remove'))}
        >
          ${form.removeShort}
        </button>
      </div>
      ${foreign ? html`<p class="aside">${t.foreign({ foreign, own: this.store.currency ?? '' })}</p>` : nothing}
      ${this.lacksPanels && !this.home.existing ? html`<p class="aside">${form.batteryAlone}</p>` : nothing}
      ${grouped(rowsOf(this.quoted)).map((group, index) => this.renderGroup(group, index))}
    </div>`;
  }
}
