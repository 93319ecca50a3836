/** How memory grows with use, and time with the size of the input. */
import { createEngine } from '../../dist/api/index.js';
import { home, leastMs } from './workloads.js';

export async function measureMemory() {
  const { instantiate } = WebAssembly;
  let memory;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    memory = Object.values(instance.exports).find((item) => item instanceof WebAssembly.Memory);
    return instance;
  };
  const engine = await createEngine();
  WebAssembly.instantiate = instantiate;
  const megabytes = () => memory.buffer.byteLength / 2 ** 20;
  await engine.evaluate({ ...home(), site: { place: 'de/berlin' } });
  for (const call of ['risk', 'sizeMap', 'orientationMap', 'hourly']) await engine[call](home());
  const before = megabytes();
  for (let run = 0; run < 10_000; run++)
    await engine.evaluate(home([{ price: 5000 + run, arrays: [{ kwp: 3 + (run % 50) / 10 }] }]));
  return [before, megabytes()];
}

const readings = (count) =>
  `time,kWh\n${Array.from({ length: count }, (_, i) => `${new Date(1.5e12 + i * 9e5).toISOString()},0.${10 + (i % 80)}\n`).join('')}`;

export async function measureScaling() {
  const engine = await createEngine();
  const [offer] = home().offers;
  const sized = (kwp) => ({ ...offer, price: 2000 * kwp, arrays: [{ kwp }] });
  // Each run has a use of its own, so that the engine remembers no hours.
  const varied = (input, run) =>
    input.offers ? { ...input, consumption: { annualKwh: 6000 + run } } : input;
  const inputs = {
    offers: [
      'evaluate',
      (times) => home(Array.from({ length: 3 * times }, (_, i) => sized(4 + i / 10))),
    ],
    arrays: [
      'evaluate',
      (times) => home([{ ...offer, arrays: Array(2 * times).fill({ kwp: 0.5 }) }]),
    ],
    'file size': ['inspect', (times) => readings(20_000 * times)],
  };
  const ratios = [];
  for (const [name, [call, make]] of Object.entries(inputs)) {
    const [small, large] = [make(1), make(10)];
    const time = (input) => leastMs(8, (run) => engine[call](varied(input, run)));
    ratios.push(`${name} ${((await time(large)) / (await time(small))).toFixed(1)}×`);
  }
  return ratios;
}
