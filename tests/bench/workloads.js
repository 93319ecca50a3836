/** What is timed, and how. It runs in Node and in the browser. */
const offer = (kwp) => ({ price: 2000 * kwp, arrays: [{ kwp }], battery: { kwh: 5 } });

export const home = (offers = [4, 5, 6].map(offer), annualKwh = 6000) => ({
  site: { place: 'gr/chania' },
  consumption: { annualKwh },
  offers,
});

export const shaded = (x) => ({
  ...home([{ price: 9000, arrays: [{ kwp: 10.56 }] }]),
  roof: {
    length: 12,
    depth: 5.6,
    obstacles: [
      { kind: 'chimney', x, y: 0.4, height: 2 },
      { kind: 'tree', x: -2, y: -3, height: 11 },
      { kind: 'building', x: 20, y: 0, height: 12 },
    ],
  },
});

const ORIENTATIONS = 19 * 25;

/** `budget` is the target in milliseconds, from pvlib's. Projects alternate, so that only the site is remembered. */
export const WORKLOADS = [
  {
    name: 'One array-year, with sun position',
    method: 'arrayYear',
    projects: [{}],
    runs: 5000,
    budget: ({ year }) => year / 20,
  },
  {
    name: 'Each further orientation',
    method: 'orientationMap',
    runs: 400,
    parts: ORIENTATIONS,
    budget: ({ plane }) => plane / 100,
  },
  {
    name: '`evaluate`, three offers with batteries',
    method: 'evaluate',
    runs: 200,
    budget: ({ year }) => year / 5,
  },
  {
    name: 'The same, after only a price has changed',
    method: 'evaluate',
    projects: [8000, 8010].map((price) => home([{ ...offer(4), price }, offer(5), offer(6)])),
    runs: 200,
    budget: ({ year }) => year / 5,
  },
  { name: '1,000 risk draws', method: 'risk', runs: 10, budget: ({ year }) => 20 * year },
  { name: 'A 20 × 20 size map', method: 'sizeMap', runs: 6, budget: ({ year }) => 3 * year },
  {
    name: 'Shade on 24 modules, three obstacles',
    method: 'evaluate',
    // The engine remembers several roofs' shade, so each run has its own.
    projects: Array.from({ length: 24 }, (_, run) => shaded(3 + run / 10)),
    runs: 24,
    budget: ({ year }) => 3 * year,
  },
].map((work) => ({ projects: [home(), home(undefined, 6001)], parts: 1, ...work }));

export async function leastMs(runs, work) {
  let least = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work(run);
    least = Math.min(least, performance.now() - start);
  }
  return least;
}

/** `load` gives the bytes of a file of the checkout. */
export async function timeWorkloads(load) {
  const { createEngine } = await import('../../dist/api/index.js');
  const { instantiate } = await import('../../dist/api/modules.js');
  const { default: glue } = await import('../../build/wasm/bench.mjs');
  const { arrayYear } = await instantiate(
    glue,
    await WebAssembly.compile(await load('build/wasm/bench.wasm')),
  );
  const calls = { ...(await createEngine()), arrayYear: () => arrayYear() };
  const times = [];
  for (const { method, projects, runs } of WORKLOADS)
    times.push(await leastMs(runs, (run) => calls[method](projects[run % projects.length])));
  return times;
}
