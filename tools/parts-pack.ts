/** Packs the tables of parts, with the names and units of the project's fields. */
import { readTable, type Row } from './tables.js';

/** For each field, its column and what to divide that by. */
type Columns = Record<string, [column: string, divisor?: number]>;

interface PartsPack {
  fields: string[];
  rows: (string | number | null)[][];
}

function packParts(rows: Row[], columns: Columns): PartsPack {
  const rating = (text: string | undefined, divisor = 1): number | null =>
    text ? Number((Number(text) / divisor).toPrecision(10)) : null;
  return {
    fields: Object.keys(columns),
    rows: rows.map((row) => [
      row.maker ?? '',
      row.model ?? '',
      ...Object.values(columns).map(([column, divisor]) => rating(row[column], divisor)),
    ]),
  };
}

export const packModules = (): PartsPack =>
  packParts(readTable('parts/modules.csv'), {
    watts: ['watts'],
    voc: ['voc'],
    isc: ['isc'],
    vmp: ['vmp'],
    imp: ['imp'],
    powerCoefficient: ['pmax_pct_k', 100],
    vocCoefficient: ['voc_pct_k', 100],
    iscCoefficient: ['isc_pct_k', 100],
    noct: ['noct'],
    cells: ['cells'],
    area: ['area_m2'],
  });

export const packInverters = (): PartsPack =>
  packParts(readTable('parts/inverters.csv'), {
    kw: ['ac_watts', 1000],
    efficiency: ['euro_efficiency', 100],
    trackers: ['trackers'],
    maxVolts: ['max_v'],
    minTrackingVolts: ['mpp_min_v'],
  });

export const packBatteries = (): PartsPack =>
  packParts(
    readTable('parts/batteries.csv').map(({ name = '', ...row }) => ({
      ...row,
      maker: name.replace(/ .*/, ''),
      model: name.replace(/^\S+ /, ''),
    })),
    {
      kwh: ['usable_kwh'],
      chargeKw: ['charge_kw'],
      dischargeKw: ['discharge_kw'],
      roundTrip: ['round_trip'],
    },
  );

/** The catalogue's largest microinverter is 2 kW. */
const CLASS_LIMITS_KW = [2, 12, 150];

export function packInverterClasses(): object[] {
  return readTable('parts/inverter_curves.csv').map((row, i) => ({
    upToKw: CLASS_LIMITS_KW[i],
    points: [10, 20, 30, 50, 75, 100].map((load) => [load / 100, Number(row[`eff_${load}`]) / 100]),
  }));
}
