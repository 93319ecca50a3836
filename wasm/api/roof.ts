/** What the calls about the roof and the modules take and return. */

/** In the roof's own metres, seen from above. */
export type Polygon = [x: number, y: number][];

/** Below 85 °C on the glass, up to 120 °C, or above. */
export type HeatBand = 'normal' | 'ageing' | 'damage';

export interface Diode {
  photoAmps: number;
  saturationAmps: number;
  thermalVolts: number;
  seriesOhms: number;
  shuntOhms: number;
}

export interface RoofArray {
  count: number;
  /** How many of its modules would fit. */
  room: number;
  roomKwp: number;
  rowPitch: number | null;
  /** At standard test conditions. */
  diode: Diode;
  meetsVocCoefficient: boolean;
  /** Why a typical module's circuit stands in. */
  fallback: 'no-datasheet' | 'ratings-disagree' | 'no-solution' | null;
}

/** The offer with one kind of electronics. Values are present values. */
export interface ElectronicsResult {
  kind: 'string' | 'optimisers' | 'micro';
  offered: boolean;
  annualKwh: number;
  shadeLossKwh: number;
  shadeLossValue: number;
  /** These three are against a string inverter. */
  gainValue: number;
  price: number;
  npv: number;
}

export interface RoofResult {
  azimuth: number;
  faces: Polygon[];
  /** `loss` is the module's yearly loss at its own best point. */
  modules: { array: number; corners: Polygon; loss: number }[];
  arrays: RoofArray[];
  electronics: ElectronicsResult[];
  /** The year's hottest shaded cell in a string, by the local clock. `module` is an index in `modules`. */
  hotSpot: {
    band: HeatBand;
    glassCelsius: number;
    module: number;
    month: number;
    hour: number;
  } | null;
  /** Elevations at each of the azimuths. */
  sunPaths: Record<'azimuths' | 'june' | 'march' | 'december' | 'horizon', number[]>;
}

export interface Shadows {
  /** Of the sun. */
  azimuth: number;
  elevation: number;
  behindHorizon: boolean;
  onRoof: Polygon[];
  onModules: Polygon[];
}

export interface Health {
  loads: {
    /** In m/s. */
    peakWind: number;
    /** False on a roof, where the wind on the modules needs an engineer. */
    coversWind: boolean;
    nearPeakLift: boolean;
    checks: {
      name: 'rackWind' | 'rackSnow' | 'front' | 'rear';
      neededPa: number;
      ratedPa: number | null;
      passes: boolean | null;
    }[];
  };
  /** How much of a string is below earth. */
  pid: { share: number; lowestVolts: number };
  /** One cleaning a year, in its best month. Null without rain data. */
  cleaning: {
    monthlyLoss: number[];
    month: number;
    gainKwh: number;
    gainValue: number;
    cost: number;
    pays: boolean;
  } | null;
}

export interface Sweep {
  volts: number[];
  amps: number[];
}

/** Bishop's parameters of one cell. */
export interface ReverseBias {
  darkShuntOhms: number;
  share: number;
  exponent: number;
  breakdownVolts: number;
}

export interface CoverOptions {
  offer?: number;
  array?: number;
  /** Of each covered cell. */
  share?: number;
  /** Covered in each of `groups` bypass groups. */
  cells?: number;
  groups?: number;
  irradiance?: number;
  airCelsius?: number;
  bypass?: boolean;
  reverseBias?: ReverseBias;
}

export interface CoverResult {
  open: Sweep & { watts: number[] };
  covered: Sweep & { watts: number[] };
  openWatts: number;
  coveredWatts: number;
  /** In one covered cell, with the module short-circuited. */
  heatWatts: number;
  moduleCelsius: number;
  glassCelsius: number;
  glassCelsiusAfter5Minutes: number;
  band: HeatBand;
  /** The bypass diodes keep the cell out of breakdown. */
  protected: boolean;
}

export interface Measurement {
  offer?: number;
  array?: number;
  sweep: Sweep;
  /** At the cells. `sky` works it out from horizontal readings, on a day from 1 at an hour of standard time. */
  irradiance?: number;
  sky?: { day: number; hour: number; beam: number; diffuse: number; silicon?: 'mono' | 'poly' };
  cellCelsius?: number;
  /** With one cell masked and the bypass diodes removed. */
  coveredSweep?: Sweep;
}

export interface ModuleCheck {
  diode: Diode;
  irradiance: number;
  watts: number;
  /** What the label promises under the same conditions. */
  expectedWatts: number;
  labelWatts: number;
  shareOfLabel: number;
  /** At 95% or more. */
  meetsLabel: boolean;
  reverseBias?: ReverseBias;
}
