/** What Emscripten generates from `wasm/binding.cpp`. */
export interface Binding {
  addPack(name: string, bytes: Uint8Array): string;
  call(method: string, input: string, options: string, progress: (done: number) => void): string;
}

export interface GlueOptions {
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): object;
}

export default function createModule(options: GlueOptions): Promise<Binding>;
