import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { formatNumber } from '../../lib/format.js';
import { detailTexts } from '../../texts/form-detail.js';
import type { Choice } from '../choice-field.js';
import { field } from '../fields.js';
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
      ${searchField(`${module}.model`, { search: searchModules, placeholder: t.searchPart, noMatch: t.noPart, answersFor: [module] })}
      ${field(`${module}.watts`)} ${field(`${module}.powerCoefficient`)}
      ${
        (this.store.draft.model ?? this.store.assumed('model')) === 'hdkr-noct'
          ? field(`${module}.noct`)
          : field(`${module}.lowLightEfficiency`)
      }
    `;
  }

  private renderArray(index: number, count: number): TemplateResult {
    const t = detailTexts[this.language];
    const array = `${this.path}.arrays[${index}]`;
    const inverters = this.offer.inverters?.map((_, n): Choice => [n, `${t.inverter} ${n + 1}`]);
    return html`
      ${
        count > 1
          ? field(`${array}.kwp`, {
              derived: this.result?.arrays[index]?.kwp,
              replaces: [`${array}.count`],
              answersFor: [array],
            })
          : nothing
      }
      ${this.renderModule(`${array}.module`)}
      ${field(`${array}.count`, { replaces: [`${array}.kwp`] })}
      <div>
        <div class="pair">${field(`${array}.azimuth`)} ${field(`${array}.tilt`)}</div>
        <p class="note">${t.ownAnglesNote}</p>
      </div>
      ${field(`${array}.mounting`)}
      ${inverters ? field(`${array}.inverter`, { choices: [[undefined, t.anyInverter], ...inverters] }) : nothing}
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
