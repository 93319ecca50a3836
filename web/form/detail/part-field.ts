import type { Engine } from 'liakada';
import type { TemplateResult } from 'lit';
import { formatNumber } from '../../lib/format.js';
import type { Language } from '../../lib/language.js';
import { detailTexts } from '../../texts/form-detail.js';
import type { FieldOptions } from '../field.js';
import { searchField } from '../search-field.js';

type Found = [name: string, rating: number, unit: string];

const CATALOGUES = {
  module: async (engine, query) =>
    (await engine.searchModules(query)).map(({ name, watts }) => [name, watts, 'W']),
  inverter: async (engine, query) =>
    (await engine.searchInverters(query)).map(({ name, kw }) => [name, kw, 'kW']),
  battery: async (engine, query) =>
    (await engine.searchBatteries(query, 50)).map(({ name, kwh }) => [name, kwh, 'kWh']),
} satisfies Record<string, (engine: Engine, query: string) => Promise<Found[]>>;

/** The search for a part's model in its catalogue. */
export function partField(
  part: string,
  kind: keyof typeof CATALOGUES,
  language: Language,
  options: FieldOptions = {},
): TemplateResult {
  const t = detailTexts[language];
  return searchField(`${part}.model`, {
    search: async (engine, query) =>
      (await CATALOGUES[kind](engine, query)).map(([name, rating, unit]) => ({
        value: name,
        label: name,
        detail: `${formatNumber(rating, language, 2)} ${unit}`,
      })),
    placeholder: t.searchPart,
    noMatch: t.noPart,
    answersFor: [part],
    ...options,
  });
}
