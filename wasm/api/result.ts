/** What `evaluate` returns. Money is nominal, energy is kWh, rates and shares are fractions. */

/** An error or a warning. `message` is English; `code` and `params` serve to translate it. */
export interface Notice {
  code: string;
  message: string;
  /** The field it concerns, such as `offers[1].arrays[0].tilt`. */
  path?: string;
  /** The line of the file it concerns, from 1. */
  line?: number;
  params?: Record<string, string | number>;
}

/** A default that the evaluation used. */
export interface Assumption {
  path: string;
  value: unknown;
  unit?: string;
  source: 'preset' | 'default' | 'derived' | 'catalogue';
  /** No source confirms it: the user should check it against a bill or contract. */
  unverified?: boolean;
}

export type LossName =
  | 'reflection'
  | 'lowLight'
  | 'temperature'
  | 'soiling'
  | 'mismatch'
  | 'wiring'
  | 'lightInduced'
  | 'nameplate'
  | 'availability'
  | 'system'
  | 'inverter'
  | 'clipping'
  | 'night'
  | 'statedYield';

/** The losses add up to `nominalKwh - annualKwh`. A gain is a negative loss. */
export interface Loss {
  name: LossName;
  kwh: number;
  /** Share of `nominalKwh`. */
  fraction: number;
}

export interface Energy {
  /** For each array, before reflection and shade. */
  planeKwhPerM2: number[];
  /** The light on the modules times their rating: the yield with no loss at all. */
  nominalKwh: number;
  /** AC yield of the new system. */
  annualKwh: number;
  kwhPerKwp: number;
  monthlyKwh: number[];
  losses: Loss[];
}

/** One row of the yearly table. Costs are positive. */
export interface Year {
  year: number;
  energyKwh: number;
  income: number;
  runningCosts: number;
  replacements: number;
  loanPayments: number;
  net: number;
  cumulative: number;
  discountedCumulative: number;
}

export interface Indicators {
  npv: number;
  irr: number | null;
  /** Why `irr` is null: the NPV is below 0 at every rate, above it, or crosses it more than once. */
  irrReason: 'never-positive' | 'never-negative' | 'several-roots' | null;
  /** Every rate at which the NPV is 0. */
  irrRoots: number[];
  paybackYears: number | null;
  discountedPaybackYears: number | null;
}

export interface Money extends Indicators {
  /** What the owner pays at the start. */
  outlay: number;
  /** Cost of a kWh over the life; null when nothing is produced. */
  lcoe: number | null;
  monthlyInstalment: number;
  /** The owner's net flow, from year 0. */
  cashFlows: number[];
  /** From year 0. */
  years: Year[];
}

export interface OfferResult {
  name: string;
  kwp: number;
  price: number;
  inverterKw: number;
  arrays: { kwp: number; tilt: number; azimuth: number }[];
  warnings: Notice[];
  energy: Energy;
  money: Money;
}

export interface SiteResult {
  place?: string;
  name?: string;
  latitude: number;
  longitude: number;
  elevation: number;
  utcOffset: number;
  annualGhiKwhPerM2: number;
  /** Where the radiation came from. */
  climate: 'town' | 'greek-grid' | 'monthly' | 'daily' | 'hourly';
}

export interface Result {
  preset: string;
  currency: string;
  years: number;
  discountRate: number;
  site: SiteResult;
  /** Offer indexes, best NPV first. */
  ranking: number[];
  assumptions: Assumption[];
  warnings: Notice[];
  offers: OfferResult[];
}

export interface Orientation {
  tilt: number;
  azimuth: number;
  kwhPerKwp: number;
}

export interface OrientationMap {
  tilts: number[];
  azimuths: number[];
  /** Yearly AC yield, by tilt and then azimuth. */
  kwhPerKwp: number[][];
  best: Orientation;
  /** The best tilt for the array's own direction. */
  bestTilt: Orientation;
  /** The array as it is. */
  own: Orientation;
}
