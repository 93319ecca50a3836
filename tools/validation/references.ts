/** Others' figures. The planes are pvlib's (SPA, Perez, albedo 0.2) at 30°: east, south, west, north. */
export interface Year {
  name: string;
  file: string;
  planes?: number[];
  /** PVWatts v8: 5 kWp on a roof at 30°, 14% loss, a 4.167 kW inverter at 96%. East, south, west. */
  pvwatts?: (number | undefined)[];
}

export const YEARS: Year[] = [
  {
    name: 'PVGIS, 45°N 8°E',
    file: 'pvgis_tmy_45.000_8.000_2005_2023.epw',
    planes: [1340.3, 1736.3, 1376.0, 930.4],
    pvwatts: [5041, 6557, 5180],
  },
  { name: 'TMY3, Greensboro', file: '723170TYA.CSV', planes: [1462.3, 1775.7, 1472.9, 1091.5] },
  { name: 'TMY2, Miami', file: '12839.tm2', planes: [1691.7, 1912.0, 1640.0, 1347.8] },
  {
    name: 'NSRDB, Phoenix',
    file: 'nsrdb_phoenix_tmy.csv',
    planes: [1977.8, 2428.7, 1992.0, 1413.5],
    pvwatts: [undefined, 8880],
  },
  { name: 'NASA POWER, Malta', file: 'nasa_power_hourly.csv' },
  { name: 'PVGIS series, Cyprus', file: 'pvgis_series_cyprus_2023.csv' },
];

export const METER_FILE = 'fr-enedis.csv';

/** PVGIS at 30° south in 2014: kWh/m² and kWh/kWp. */
export const TOWNS: [string, number, number][] = [
  ['gr/chania', 1969, 1533],
  ['gr/ierapetra', 2133, 1662],
];

/** The 2007 appraisal study's IRR in percent, NPV and payback. */
export const APPRAISALS: [number, number, number][] = [
  [2.52, -9404.43, 15.8],
  [10.13, 58972.65, 8.4],
  [14.06, 123274.14, 6.4],
  [14.42, 1122578.62, 6.1],
  [18.29, 2133414.84, 5.1],
  [6.35, 56329.36, 15.3],
];
