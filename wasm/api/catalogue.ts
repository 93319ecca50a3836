/** The bundled tables, as searches return them. */
import type { Project } from './project.generated.js';

export interface Place {
  /** The value for `site.place`. */
  id: string;
  name: string;
  nameEl?: string;
  /** Its code in GeoNames. */
  region?: string;
  latitude: number;
  longitude: number;
}

export interface CatalogueModule {
  /** The value for an array's `module`. */
  name: string;
  watts: number;
  powerCoefficient: number;
}

export interface CatalogueInverter {
  /** The value for an offer's `inverter`. */
  name: string;
  kw: number;
}

export interface CatalogueBattery {
  /** The value for an offer's `battery`. */
  name: string;
  kwh: number;
}

export interface Preset {
  id: string;
  name: { en: string; el: string };
  /** When its figures were known to hold. */
  date: string;
  source: { en: string; el: string };
  /** The paths of the figures that no source confirms. */
  unverified: string[];
  /** The fields that it supplies. Those of `offers[0]` serve every offer. */
  defaults: Partial<Project>;
}
