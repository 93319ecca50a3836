import type { CatalogueInverter, CatalogueModule, Place, Preset } from './catalogue.js';
import type { Project } from './project.generated.js';
import type { Indicators, OrientationMap, Result } from './result.js';
import { Runtime } from './runtime.js';

/** A project, or its JSON text. */
export type ProjectInput = Project | string;

/** Every call rejects with a `LiakadaError` on bad input. */
export interface Engine {
  /** Yield, cash flows and ranking of the project's offers. */
  evaluate(project: ProjectInput): Promise<Result>;
  /** Yearly yield for every tilt and direction, with the equipment of one array. */
  orientationMap(
    project: ProjectInput,
    options?: { offer?: number; array?: number },
  ): Promise<OrientationMap>;
  /** NPV, IRR and payback of yearly flows, from year 0. */
  analyseCashFlows(cashFlows: number[], discountRate: number): Promise<Indicators>;
  /** Towns by name or id, in either script. An empty query lists them in order. */
  searchPlaces(query: string, limit?: number): Promise<Place[]>;
  searchModules(query: string, limit?: number): Promise<CatalogueModule[]>;
  searchInverters(query: string, limit?: number): Promise<CatalogueInverter[]>;
  presets(): Promise<Preset[]>;
}

const DEFAULT_LIMIT = 20;

/** Loads the WebAssembly engine and its first data. Further data loads when a call needs it. */
export async function createEngine(): Promise<Engine> {
  const runtime = await Runtime.start();
  const search =
    <T>(method: string) =>
    (query: string, limit = DEFAULT_LIMIT): Promise<T[]> =>
      runtime.call(method, { query, limit });
  return {
    evaluate: (project) => runtime.call('evaluate', project),
    orientationMap: (project, options) => runtime.call('orientationMap', project, options),
    analyseCashFlows: (cashFlows, discountRate) =>
      runtime.call('analyseCashFlows', { cashFlows, discountRate }),
    searchPlaces: search('searchPlaces'),
    searchModules: search('searchModules'),
    searchInverters: search('searchInverters'),
    presets: () => runtime.call('presets', {}),
  };
}
