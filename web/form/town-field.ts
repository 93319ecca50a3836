import type { TemplateResult } from 'lit';
import type { StudyStore } from '../app/study-store.js';
import type { Language } from '../lib/language.js';
import { formTexts } from '../texts/form.js';
import { searchField, type SearchOptions } from './search-field.js';

const TOWNS_LISTED = 100;

const searchTowns: SearchOptions['search'] = async (engine, query, language) => {
  const places = await engine.searchPlaces(query, TOWNS_LISTED);
  const towns = places.map(({ id, name, nameEl }) => ({
    value: id,
    label: (language === 'el' && nameEl) || name,
  }));
  return query ? towns : towns.sort((a, b) => a.label.localeCompare(b.label, language));
};

export function townField(store: StudyStore, language: Language): TemplateResult {
  const t = formTexts[language];
  return searchField('site.place', {
    search: searchTowns,
    placeholder: store.get('site.latitude') === undefined ? t.searchTown : t.byCoordinates,
    noMatch: t.noTown,
    required: true,
    byId: true,
    replaces: ['site.latitude', 'site.longitude', 'site.elevation', 'site.name'],
  });
}
