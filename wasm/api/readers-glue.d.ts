/** What Emscripten generates from `wasm/readers.cpp`. */
import type { GlueOptions } from './modules.js';

export default function createModule(
  options: GlueOptions,
): Promise<{ inspect(bytes: Uint8Array, options: string): string }>;
