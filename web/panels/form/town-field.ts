import type { Place } from 'liakada';
import type { TemplateResult } from 'lit';
import type { StudyStore } from '../../study/study-store.js';
import { placeName } from '../../ui/format.js';
import type { Language } from '../../texts/language.js';
import { formTexts } from '../../texts/compiled/form.generated.js';
import { countryOf, followCountry } from './country.js';
import { searchField, type SearchOptions } from './search-field.js';

const TOWNS_LISTED = 70;

/** What belongs to one place, and goes when another is chosen. */
export const PLACE_PATHS = [
  'latitude',
  'longitude',
  'elevation',
  'name',
  'utcOffset',
  'summerTime',
].map((key) => `site.${key}`);

function regionName({ id, region = '' }: Place, language: Language): string {
  const country = countryOf(id);
  const name =
    country && new Intl.DisplayNames(language, { type: 'region' }).of(country.toUpperCase());
  const greek: Partial<Record<string, string>> = formTexts[language].regions;
  const part = country === 'gr' ? greek[region] : /^[A-Z]+$/.test(region) && region;
  return [part, name].filter(Boolean).join(', ');
}

/** The Greek towns are still found if the world's cannot be loaded. */
const searchTowns: SearchOptions['search'] = async (engine, query, language) => {
  const places = await engine
    .searchPlaces(query, TOWNS_LISTED, { quick: true })
    .catch(async (error: unknown) => {
      const greek = await engine.searchPlaces(query, TOWNS_LISTED, { worldwide: false });
      return greek.length ? greek : Promise.reject(error);
    });
  const towns = places.map((place) => ({
    value: place.id,
    label: placeName(place, language),
    detail: query && regionName(place, language),
  }));
  // Namesakes in one country differ at least by their latitude and longitude.
  const shown = towns.map(({ label, detail }) => `${label} ${detail}`);
  towns.forEach((town, i) => {
    const { latitude, longitude } = places[i] as Place;
    if (shown.filter((text) => text === shown[i]).length > 1)
      town.detail += ` (${latitude.toFixed(1)}°, ${longitude.toFixed(1)}°)`;
  });
  return query ? towns : towns.sort((a, b) => a.label.localeCompare(b.label, language));
};

const townOptions = (language: Language): SearchOptions => ({
  search: searchTowns,
  placeholder: formTexts[language].searchTown,
  noMatch: formTexts[language].noTown,
  required: true,
  byId: true,
});

/** For a part of the project that has a place of its own. */
export const ownTownField = (
  path: string,
  language: Language,
  options: Partial<SearchOptions> = {},
): TemplateResult => searchField(path, { ...townOptions(language), ...options });

export function townField(
  store: StudyStore,
  language: Language,
  options: Partial<SearchOptions> = {},
): TemplateResult {
  const before = store.get<string>('site.place');
  return searchField('site.place', {
    ...townOptions(language),
    ...(store.get('site.latitude') !== undefined && {
      placeholder: formTexts[language].byCoordinates,
    }),
    replaces: PLACE_PATHS,
    answersFor: store.get('site.latitude') === undefined ? ['site'] : [],
    along: (engine, id) => followCountry(store, engine, id, before),
    ...options,
  });
}
