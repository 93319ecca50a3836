/** The engine remembers a home and its flows. The expected results are those of one that cannot. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine } from '../../dist/api/index.js';
import { engine } from './support.js';

const forgetful = await createEngine();

async function afresh(method, project) {
  await forgetful.evaluate({ ...project, consumption: { annualKwh: 1234 } });
  return forgetful[method](project);
}

const EDITS = [
  ({ offers }) => (offers[0].price += 500),
  ({ offers }) => (offers[0].battery.kwh = 7),
  ({ offers }) => (offers[0].battery.chargeKw = 1),
  ({ offers }) => (offers[0].battery.gridCharging = true),
  ({ offers }) => (offers[0].ageing = { perYear: 0.01 }),
  ({ offers }) => (offers[1].arrays[0].kwp = 6),
  ({ offers }) => (offers[1].arrays[0].tilt = 10),
  ({ offers }) => (offers[1].annualKwh = 7000),
  ({ offers }) => offers.reverse(),
  ({ offers }) => offers.push({ ...offers[0], price: 5000 }),
  ({ consumption }) => (consumption.annualKwh = 4000),
  (project) => (project.tariff = { importPrice: 0.3 }),
  ({ tariff }) => (tariff.exportLimitKw = 2),
  (project) => (project.finance = { years: 15 }),
  (project) => (project.existing = { arrays: [{ kwp: 2 }] }),
  ({ existing }) => (existing.arrays[0].kwp = 3),
  ({ offers }) => (offers[0].price += 500),
  ({ site }) => (site.place = 'gr/larissa'),
];

test('after each edit, the answer is what it would be without the ones before', async () => {
  const project = {
    site: { place: 'gr/chania' },
    consumption: { annualKwh: 6000 },
    offers: [
      { price: 9000, arrays: [{ kwp: 5 }], battery: { kwh: 5 } },
      { price: 6000, arrays: [{ kwp: 5 }] },
    ],
  };
  await engine.evaluate(project);
  for (const edit of EDITS) {
    edit(project);
    for (const method of ['evaluate', 'risk'])
      assert.deepEqual(await engine[method](project), await afresh(method, project), String(edit));
  }
});
