import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import PICKS from '../../../data/loads/appliances.json' with { type: 'json' };
import { field, pairs } from '../../panels/form/fields.js';
import { FormPart } from '../../panels/form/form-part.js';
import { inputLabel } from '../../ui/input-text.js';
import { offGridTexts } from '../../texts/compiled/off-grid.generated.js';
import type { Home } from './answer.js';

type Appliance = NonNullable<Home['appliances']>[number];
type PickId = keyof typeof PICKS;

const LIST = 'offGrid.appliances';
const COMMON_PICKS = 9;

/** One row for each appliance, and a button for each typical one that is not yet listed. */
@customElement('liakada-appliance-list')
export class ApplianceList extends FormPart {
  static override styles = [
    FormPart.styles,
    css`
      .line {
        display: grid;
        grid-template-columns: minmax(0, 1fr) 78px 68px 28px;
        gap: var(--space-1);
        align-items: start;
      }
      .head {
        align-items: end;
        color: var(--muted);
        font-size: var(--text-xs);
        line-height: 1.2;
      }
      .appliance {
        padding-block: var(--space-1);
        border-bottom: 1px solid var(--line);
      }
      .line liakada-number-field {
        --surface: var(--accent-soft);
        --field-inset: 6px;
        --space-2: 5px;
        font-size: var(--text-sm);
      }
      .line button {
        min-height: 40px;
        padding: 0;
        border: 0;
        background: none;
        cursor: pointer;
      }
      .name {
        display: flex;
        gap: var(--space-2);
        align-items: center;
        font-size: var(--text-sm);
        font-weight: 600;
        line-height: 1.2;
        text-align: start;
        overflow-wrap: anywhere;
      }
      .name::before {
        content: '';
        flex: none;
        width: 6px;
        height: 6px;
        border: solid var(--muted);
        border-width: 0 2px 2px 0;
        rotate: -45deg;
      }
      .name[aria-expanded='true']::before {
        rotate: 45deg;
      }
      .remove {
        color: var(--muted);
        font-size: var(--text-lg);
      }
      .check,
      .more {
        margin: var(--space-1) 0 var(--space-2) 14px;
      }
      .picks .button {
        padding-inline: var(--space-3);
        border-radius: 20px;
        font-weight: 400;
      }
    `,
  ];

  /** The row whose further fields show. */
  @state() private opened?: number;
  @state() private showsAll = false;

  private get appliances(): Appliance[] {
    return this.store.get<Appliance[]>(LIST) ?? [];
  }

  /** The button that was pressed goes, so the keyboard moves to the one in its place. */
  private async write(appliances: Appliance[], nextFocus: string): Promise<void> {
    void this.store.set({ [LIST]: appliances });
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(nextFocus)?.focus({ preventScroll: true });
  }

  private addOther(): void {
    this.opened = this.appliances.length;
    void this.write([...this.appliances, { watts: 100, hours: 1 }], '.name[aria-expanded=true]');
  }

  private removeAt(index: number): void {
    this.opened = undefined;
    void this.write(this.appliances.toSpliced(index, 1), '.picks button');
  }

  private renderStaysOn(path: string, { staysOn }: Appliance): TemplateResult {
    const toggle = (): void =>
      void this.store.set({ [`${path}.staysOn`]: staysOn ? undefined : true });
    return html`<label class="check">
      <input type="checkbox" .checked=${live(staysOn ?? false)} @change=${toggle} />
      ${inputLabel(`${path}.staysOn`, this.language)}
    </label>`;
  }

  private renderRow(appliance: Appliance, index: number): TemplateResult {
    const t = offGridTexts[this.language].appliances;
    const path = `${LIST}[${index}]`;
    const name = appliance.name?.trim() || `${inputLabel(LIST, this.language)} ${index + 1}`;
    const isOpen = this.opened === index;
    const isPartTime = (this.store.get('offGrid.stay') ?? 'all-year') !== 'all-year';
    const mayStayOn = isOpen || appliance.hours === 24 || appliance.staysOn;
    return html`<div class="appliance" role="group" aria-label=${name}>
      <div class="line">
        <button
          class="name"
          aria-expanded=${isOpen}
          @click=${() => (this.opened = isOpen ? undefined : index)}
        >
          ${name}
        </button>
        <liakada-number-field
          quiet
          .path=${`${path}.watts`}
          .options=${{ label: t.power({ name }) }}
        ></liakada-number-field>
        <liakada-number-field
          quiet
          .path=${`${path}.hours`}
          .options=${{ label: t.hours({ name }) }}
        ></liakada-number-field>
        <button
          class="remove"
          aria-label=${t.remove({ name })}
          @click=${() => this.removeAt(index)}
        >
          ×
        </button>
      </div>
      ${isPartTime && mayStayOn ? this.renderStaysOn(path, appliance) : nothing}
      <div class="more stack" ?hidden=${!isOpen} @liakada-reveal=${() => (this.opened = index)}>
        ${field(`${path}.name`)} ${pairs(path, 'time', 'season', 'days', 'duty')}
        ${field(`${path}.surge`, { hint: t.surgeNote })}
      </div>
    </div>`;
  }

  private renderPicks(): TemplateResult {
    const { appliances: t, picks: names } = offGridTexts[this.language];
    const { appliances } = this;
    const ids = (Object.keys(PICKS) as PickId[])
      .slice(0, this.showsAll ? undefined : COMMON_PICKS)
      .filter((id) => !appliances.some(({ name }) => name === names[id]));
    const add = (id: PickId, place: number): Promise<void> =>
      this.write(
        [...this.appliances, { name: names[id], ...(PICKS[id].appliance as Appliance) }],
        `.picks :nth-child(${place + 1})`,
      );
    return html`<div class="picks buttons">
      ${ids.map((id, place) => html`<button class="button" aria-label=${t.add({ name: names[id] })} @click=${() => add(id, place)}>+ ${names[id]}</button>`)}
      <button
        class="link"
        @click=${() => (this.showsAll ? this.addOther() : (this.showsAll = true))}
      >
        ${this.showsAll ? `+ ${t.other}` : t.more}
      </button>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { appliances } = this;
    const label = (key: string): string => inputLabel(`${LIST}[0].${key}`, this.language);
    return html`<div ?hidden=${appliances.length === 0}>
        <div class="line head" aria-hidden="true">
          <span></span><span>${label('watts')}</span><span>${label('hours')}</span>
        </div>
        ${appliances.map((appliance, index) => this.renderRow(appliance, index))}
      </div>
      ${this.renderPicks()}`;
  }
}
