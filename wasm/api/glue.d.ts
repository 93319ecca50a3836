/** What Emscripten generates from `wasm/binding.cpp`. */
import type { GlueOptions } from './modules.js';

export interface Binding {
  addPack(name: string, bytes: Uint8Array): string;
  call(
    method: string,
    input: Uint8Array,
    options: string,
    progress: (done: number) => void,
  ): Uint8Array;
}

export default function createModule(options: GlueOptions): Promise<Binding>;
