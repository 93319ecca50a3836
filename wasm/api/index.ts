export { createEngine } from './engine.js';
export type { Engine } from './engine.js';
export { LiakadaError } from './errors.js';
export type * from './analyses.js';
export type * from './catalogue.js';
export type * from './project.generated.js';
export type * from './result.js';
export { decodeJsonText } from './json-text.js';
