import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { OfferInverter } from 'liakada';
import { formatNumber } from '../../lib/format.js';
import { detailTexts } from '../../texts/form-detail.js';
import { field } from '../fields.js';
import { searchField, type SearchOptions } from '../search-field.js';
import { ListPart } from './list-part.js';

const searchInverters: SearchOptions['search'] = async (engine, query, language) =>
  (await engine.searchInverters(query)).map(({ name, kw }) => ({
    value: name,
    label: name,
    detail: `${formatNumber(kw, language, 2)} kW`,
  }));

/** An offer's `inverter`, which becomes `inverters` when there are several kinds. */
@customElement('liakada-inverters-form')
export class InvertersForm extends ListPart {
  private get inverters(): OfferInverter[] {
    const { inverter = {}, inverters } = this.offer;
    return (inverters ?? [inverter]).map((one) => (typeof one === 'string' ? { model: one } : one));
  }

  private listed(inverters: OfferInverter[]): Record<string, unknown> {
    const isLone = inverters.length === 1;
    return {
      [`${this.path}.inverter`]: isLone ? inverters[0] : undefined,
      [`${this.path}.inverters`]: isLone ? undefined : inverters,
    };
  }

  /** Arrays name their inverter by its place in the list, so they must follow. */
  protected removeEntry(index: number): void {
    const rest = this.inverters.toSpliced(index, 1);
    const changes = this.listed(rest);
    this.offer.arrays?.forEach(({ inverter }, n) => {
      const isFreed = inverter === undefined || inverter === index || rest.length === 1;
      changes[`${this.path}.arrays[${n}].inverter`] = isFreed
        ? undefined
        : inverter - Number(inverter > index);
    });
    void this.store.set(changes);
  }

  private renderInverter(index: number): TemplateResult {
    const t = detailTexts[this.language];
    const inverter = `${this.path}.${this.offer.inverters ? `inverters[${index}]` : 'inverter'}`;
    const usualLife =
      this.store.draft.finance?.inverterLife ??
      (this.store.assumed('finance.inverterLife') as number | undefined);
    return html`
      ${searchField(`${inverter}.model`, { search: searchInverters, term: 'inverter', placeholder: t.searchPart, noMatch: t.noPart, answersFor: [inverter] })}
      <div class="pair">${field(`${inverter}.kw`)} ${field(`${inverter}.count`)}</div>
      ${field(`${inverter}.efficiency`)} ${field(`${inverter}.life`, { derived: usualLife })}
      ${field(`${inverter}.replacementCost`)}
    `;
  }

  protected override render(): TemplateResult {
    const t = detailTexts[this.language];
    const { inverters } = this;
    return html`
      ${inverters.map((_, n) => this.entry(n, inverters.length, t.inverter, this.renderInverter(n)))}
      ${this.addButton(t.addInverter, () => this.store.set(this.listed([...inverters, {}])))}
    `;
  }
}
