/** Packs the world's towns (GeoNames) and time zones for `core/formats/place_packs.cpp`. */
import zoneAt from '@photostructure/tz-lookup';
import { pushVarint } from './grid-pack.js';
import { loadTowns, type Town } from './geonames.js';

const LEAST_POPULATION = 5000;
const PER_DEGREE = 4;
const RULES = { none: 0, europe: 1, northAmerica: 2, south: 3 };

function hoursAhead(timeZone: string, month: number): number {
  const text = new Date(Date.UTC(2025, month, 15)).toLocaleString('en', {
    timeZone,
    timeZoneName: 'longOffset',
  });
  const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(text) ?? [];
  return Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60);
}

const codes = new Map<string, number>();

/** See `TimeZone::from_code`. */
function codeOf(zone: string): number {
  if (!codes.has(zone)) {
    const [january, july] = [hoursAhead(zone, 0), hoursAhead(zone, 6)];
    const northern =
      zone.startsWith('America/') && january <= -3 ? RULES.northAmerica : RULES.europe;
    const rule = january === july ? RULES.none : july > january ? northern : RULES.south;
    codes.set(zone, (Math.min(january, july) + 16) * 16 + rule);
  }
  return codes.get(zone) ?? 0;
}

const isPacked = ({ population, country, isCapital }: Town): boolean =>
  population >= LEAST_POPULATION || country === 'GR' || country === 'CY' || isCapital;

/**
 * A line for each town: country, name, region, hundredths of latitude and longitude, elevation,
 * zone, and then its other names.
 */
export const packTowns = (): string =>
  loadTowns()
    .filter(isPacked)
    .map((town) => {
      const point = [town.latitude, town.longitude].map((angle) => Math.round(angle * 100));
      const cells = [town.country.toLowerCase(), town.name, town.region, ...point, town.elevation];
      return `${[...cells, codeOf(town.zone), ...town.otherNames].join('\t')}\n`;
    })
    .join('');

/** A cell has the zone of its Greek town, or else of its largest, or else of any land in it. */
export function packZones(): Uint8Array {
  const columns = 360 * PER_DEGREE;
  const inhabited = new Map<number, string>();
  for (const { latitude, longitude, country, zone } of loadTowns()) {
    const cell =
      Math.floor((latitude + 90) * PER_DEGREE) * columns +
      Math.floor((longitude + 180) * PER_DEGREE);
    if (!inhabited.has(cell) || country === 'GR') inhabited.set(cell, zone);
  }
  const runs: [length: number, code: number][] = [];
  for (let cell = 0; cell < 180 * PER_DEGREE * columns; cell++) {
    const at = (north: number, east: number): string =>
      zoneAt(
        (Math.floor(cell / columns) + north) / PER_DEGREE - 90,
        ((cell % columns) + east) / PER_DEGREE - 180,
      );
    const middle = at(0.5, 0.5);
    const land = middle.startsWith('Etc/')
      ? [at(0, 0), at(0, 1), at(1, 0), at(1, 1)].find((zone) => !zone.startsWith('Etc/'))
      : middle;
    const code = codeOf(inhabited.get(cell) ?? land ?? middle);
    const last = runs.at(-1);
    if (last?.[1] === code) last[0]++;
    else runs.push([1, code]);
  }
  const bytes: number[] = [];
  for (const value of runs.flat()) pushVarint(bytes, value);
  return Uint8Array.from(bytes);
}
