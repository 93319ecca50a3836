import createModule, { type Binding } from '#engine';
import { loadAsset, loadGlue, unavailable, type AssetName, type AssetUrls } from './assets.js';
import { LiakadaError } from './errors.js';
import { crash, instantiate, type Reply } from './modules.js';
import { firstPlace, townPackFor } from './towns.js';

export type Watched = {
  /** Is told, now and then, what share of the work is done. */
  onProgress?: (done: number) => void;
};

/** Thrown for a project that only the module with the tools can work out. */
export class NeedsTools extends Error {}

const decoder = new TextDecoder();

function toJson(input: unknown): string {
  if (typeof input === 'string') return input;
  try {
    const plain = JSON.stringify(input) ?? 'null';
    // A typed array is a list of numbers to its owner, but an object to JSON. Looking for one
    // takes several times as long, so it is done only where the text may have one.
    if (!/\{(\}|"0":)/.test(plain)) return plain;
    return JSON.stringify(input, (_key, value: unknown) =>
      ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value,
    );
  } catch (cause) {
    throw new LiakadaError({
      code: 'invalid-json',
      path: '',
      message: `not JSON: ${String(cause)}`,
    });
  }
}

/** One instance of the WebAssembly module, which is given each data pack when it asks for it. */
export class Runtime {
  private restarting?: Promise<void>;
  private readonly packs = new Map<AssetName, Promise<void>>();
  private readonly townPacks = new Map<AssetName, Promise<Uint8Array>>();
  /** The engine holds one set of the world's towns at a time: a shard, or all of them. */
  private heldTowns?: AssetName;

  private constructor(
    private binding: Binding,
    private readonly glue: typeof createModule,
    private readonly module: WebAssembly.Module,
    private readonly base: Uint8Array,
    private readonly urls: Partial<AssetUrls>,
  ) {}

  static async start(
    urls: Partial<AssetUrls>,
    name: 'engine' | 'tools' = 'engine',
  ): Promise<Runtime> {
    const [glue, module, base] = await Promise.all([
      name === 'engine' ? createModule : loadGlue(name, import('#tools')),
      loadAsset(name, urls).then((bytes) => WebAssembly.compile(bytes)),
      loadAsset('base', urls),
    ]);
    const runtime = new Runtime(await instantiate(glue, module), glue, module, base, urls);
    runtime.addPack('base', base);
    return runtime;
  }

  async call<T>(
    method: string,
    input: unknown,
    { onProgress, ...options }: Watched & Record<string, unknown> = {},
    towns?: AssetName,
  ): Promise<T> {
    // An exception must not unwind through the engine, so it waits for the call to end.
    const failures: unknown[] = [];
    const progress = (done: number): void => {
      try {
        onProgress?.(done);
      } catch (error) {
        failures.push(error);
      }
    };
    const [text, settings] = [toJson(input), toJson(options)];
    const bytes = new TextEncoder().encode(text);
    const tried = new Set<AssetName>();
    for (let traps = 0; ;) {
      const townPack = towns && this.heldTowns !== 'towns' && (await this.loadTowns(towns));
      while (this.restarting) await this.restarting;
      if (townPack) this.holdTowns(...townPack);
      let reply: Reply<T>;
      try {
        reply = JSON.parse(
          decoder.decode(this.binding.call(method, bytes, settings, progress)),
        ) as Reply<T>;
      } catch (cause) {
        await (this.restarting = this.restart());
        if (++traps > 1) throw crash(cause);
        continue;
      }
      if (failures.length) throw failures[0];
      const error = reply.error && new LiakadaError(reply.error);
      const lacksTown = error?.code === 'unknown-place' && this.heldTowns !== 'towns';
      if (lacksTown || reply.needs === 'towns') {
        const shard = townPackFor(lacksTown ? String(error.params?.value) : firstPlace(text));
        towns = tried.has(shard) ? 'towns' : shard;
        tried.add(shard);
        continue;
      }
      if (error) throw error;
      if (!reply.needs) return reply.value;
      if (reply.needs === 'tools') throw new NeedsTools();
      await this.loadNeeded(reply.needs as AssetName);
    }
  }

  /** After a trap the module's memory cannot be trusted, so a new instance takes over. */
  private async restart(): Promise<void> {
    try {
      this.binding = await instantiate(this.glue, this.module);
      this.heldTowns = undefined;
      this.addPack('base', this.base);
    } finally {
      this.restarting = undefined;
    }
  }

  private addPack(name: AssetName, bytes: Uint8Array): void {
    const { error } = JSON.parse(this.binding.addPack(name, bytes)) as Reply<null>;
    if (error) throw unavailable(name, error.message);
  }

  /** All towns stand in for a shard that fails, or that has no address where they have one. */
  private async loadTowns(name: AssetName): Promise<[AssetName, Uint8Array]> {
    if (this.urls.towns && !this.urls[name]) return this.loadTowns('towns');
    const loading = this.townPacks.get(name) ?? loadAsset(name, this.urls);
    this.townPacks.set(name, loading);
    try {
      return [name, await loading];
    } catch (error) {
      this.townPacks.delete(name);
      if (name === 'towns') throw error;
      return this.loadTowns('towns');
    }
  }

  private holdTowns(name: AssetName, bytes: Uint8Array): void {
    if (this.heldTowns === name || this.heldTowns === 'towns') return;
    try {
      this.addPack('towns', bytes);
    } catch (error) {
      this.townPacks.delete(name);
      throw error;
    }
    this.heldTowns = name;
  }

  /** The whole world's climate stands in for a tile that fails, if only it was given an address. */
  private async loadNeeded(name: AssetName): Promise<void> {
    try {
      await this.loadPack(name);
    } catch (error) {
      if (!name.startsWith('climate-') || this.urls[name] || !this.urls['world-grid']) throw error;
      await this.loadPack('world-grid');
    }
  }

  /** Calls that want the same pack share one download, and a failed one is tried again. */
  private loadPack(name: AssetName): Promise<void> {
    const loading =
      this.packs.get(name) ??
      loadAsset(name, this.urls)
        .then((bytes) => this.addPack(name, bytes))
        .finally(() => this.packs.delete(name));
    this.packs.set(name, loading);
    return loading;
  }
}
