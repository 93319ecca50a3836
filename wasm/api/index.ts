export { createEngine } from './engine.js';
export type { Engine, EngineOptions } from './engine.js';
export { assetUrls, type AssetUrls } from './assets.js';
export { LiakadaError } from './errors.js';
export type * from './analyses.js';
export type * from './catalogue.js';
export * from './project.generated.js';
export type * from './result.js';
export { decodeJsonText } from './json-text.js';
