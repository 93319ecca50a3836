import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { formatNumber } from '../../lib/format.js';
import { detailTexts } from '../../texts/form-detail.js';
import { formTexts } from '../../texts/form.js';
import { choiceField, type Choice } from '../choice-field.js';
import { numberField } from '../number-field.js';
import { searchField, type SearchOptions } from '../search-field.js';
import { ListPart } from './list-part.js';

const searchModules: SearchOptions['search'] = async (engine, query, language) =>
  (await engine.searchModules(query)).map(({ name, watts }) => ({
    value: name,
    label: name,
    detail: `${formatNumber(watts, language)} W`,
  }));

/** An offer's groups of modules. */
@customElement('liakada-arrays-form')
export class ArraysForm extends ListPart {
  protected removeEntry(index: number): void {
    void this.store.set({ [`${this.path}.arrays`]: this.offer.arrays?.toSpliced(index, 1) });
  }

  private renderModule(module: string): TemplateResult {
    const t = detailTexts[this.language];
    return html`
      ${searchField(`${module}.model`, t.module, { search: searchModules, placeholder: t.searchPart, noMatch: t.noPart, answersFor: [module] })}
      ${numberField(`${module}.watts`, t.moduleWatts, { unit: 'W', hint: t.datasheetHint })}
      ${numberField(`${module}.powerCoefficient`, t.powerCoefficient, { unit: '%/°C', signed: true })}
      ${
        (this.store.draft.model ?? this.store.assumed('model')) === 'hdkr-noct'
          ? numberField(`${module}.noct`, t.noct, { unit: '°C' })
          : numberField(`${module}.lowLightEfficiency`, t.lowLight, { unit: '%' })
      }
    `;
  }

  private renderArray(index: number, count: number): TemplateResult {
    const t = detailTexts[this.language];
    const { size, direction, tilt } = formTexts[this.language];
    const array = `${this.path}.arrays[${index}]`;
    const inverters = this.offer.inverters?.map((_, n): Choice => [n, `${t.inverter} ${n + 1}`]);
    return html`
      ${
        count > 1
          ? numberField(`${array}.kwp`, size, {
              unit: 'kWp',
              derived: this.result?.arrays[index]?.kwp,
              replaces: [`${array}.count`],
              answersFor: [array],
            })
          : nothing
      }
      ${this.renderModule(`${array}.module`)}
      ${numberField(`${array}.count`, t.moduleCount, { hint: t.moduleCountHint, replaces: [`${array}.kwp`] })}
      <div>
        <div class="pair">
          ${numberField(`${array}.azimuth`, direction, { unit: '°' })}
          ${numberField(`${array}.tilt`, tilt, { unit: '°' })}
        </div>
        <p class="note">${t.ownAnglesNote}</p>
      </div>
      ${choiceField(`${array}.mounting`, t.mounting, { choices: Object.entries(t.mountings) })}
      ${inverters ? choiceField(`${array}.inverter`, t.feeds, { choices: [[undefined, t.anyInverter], ...inverters] }) : nothing}
    `;
  }

  protected override render(): TemplateResult {
    const t = detailTexts[this.language];
    const arrays = this.offer.arrays ?? [{}];
    return html`
      ${arrays.map((_, n) => this.entry(n, arrays.length, t.array, this.renderArray(n, arrays.length)))}
      ${this.addButton(t.addArray, () => this.store.set({ [`${this.path}.arrays`]: [...arrays, {}] }))}
    `;
  }
}
