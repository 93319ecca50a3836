import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine, firstOffer, near, project, sum, within } from './support.js';

const module = { watts: 440, length: 1.7, width: 1.1 };
const offer = (count, rest = {}, array = {}) => ({
  arrays: [{ module, count, ...array }],
  ...rest,
});
const study = (roof, ...parts) => project(offer(...parts), { roof });
const PITCHED = { length: 7.4, depth: 3.6, modules: 'upright' };
const CHIMNEY = { ...PITCHED, depth: 4.5, obstacles: [{ x: 3.7, y: 0.3, height: 2.5 }] };
const shadeOf = ({ energy }) => energy.losses.find(({ name }) => name === 'shade')?.fraction ?? 0;
const evaluated = async (input) => (await engine.evaluate(input)).offers[0];

test("with no obstacle there is no shade, and the yield is the plain chain's", async () => {
  const plain = await firstOffer(offer(6));
  for (const shape of ['single-pitch', 'gable', 'hip'])
    assert.deepEqual(
      (await evaluated(study({ shape, length: 14, depth: 9 }, 6))).energy,
      plain.energy,
    );
  const { electronics, hotSpot } = await engine.roof(study(PITCHED, 12));
  assert.deepEqual([electronics[0].shadeLossKwh, hotSpot], [0, null]);
  within(electronics[1].annualKwh / electronics[0].annualKwh, 0.99, 0.001);
});

test('the room on a roof, by hand, and a warning for an offer beyond it', async () => {
  // 6.8 m take six modules of 1.12 m; 3 m on plan are 3.46 m of slope, and take two of 1.72 m.
  const room = async (roof, array) => (await engine.roof(study(roof, 1, {}, array))).arrays[0];
  assert.equal((await room(PITCHED)).room, 12);
  assert.equal((await room({ ...PITCHED, modules: 'sideways' })).room, 3 * 3);
  assert.equal(
    (await room({ ...PITCHED, shape: 'gable', depth: 7.2, azimuth: 0 }, { azimuth: 180 })).room,
    12,
  );
  const flat = await room({ ...PITCHED, shape: 'flat', depth: 8 });
  near(
    flat.rowPitch,
    1.7 * (Math.sqrt(0.75) + 0.5 / Math.tan(((66.55 - 35.4833) * Math.PI) / 180)),
    0.005,
  );
  assert.equal(flat.room, 3 * 6);
  assert.deepEqual(
    (await evaluated(study(PITCHED, 13))).warnings.find(({ code }) => code === 'does-not-fit')
      .params,
    { room: 12, count: 13 },
  );
});

test('a shadow is its height over the tangent of the sun, and points away from it', async () => {
  const roof = {
    shape: 'flat',
    length: 30,
    depth: 30,
    azimuth: 180,
    obstacles: [{ x: 15, y: 10, width: 0.1, depth: 0.1, height: 2 }],
  };
  for (const hour of [9.5, 12.4, 15]) {
    const { azimuth, elevation, onRoof } = await engine.shadows(study(roof, 1, {}, { tilt: 0 }), {
      day: 355,
      hour,
    });
    const [length, away] = [
      2 / Math.tan((elevation * Math.PI) / 180),
      ((azimuth + 180) * Math.PI) / 180,
    ];
    near(Math.max(...onRoof[0].map(([, y]) => y)), 10.05 + length * Math.cos(away), 0.002);
    assert.ok(onRoof[0].some(([x]) => Math.abs(x - 15.05 - length * Math.sin(away)) < 0.002));
  }
});

test('a chimney costs a string more than optimisers, and that reaches the comparison', async () => {
  const { electronics, modules, hotSpot } = await engine.roof(study(CHIMNEY, 12));
  const [string, optimisers] = electronics;
  assert.ok(
    string.shadeLossKwh > optimisers.shadeLossKwh &&
      optimisers.shadeLossKwh > 100 &&
      string.shadeLossValue > 0,
  );
  within((await evaluated(study(CHIMNEY, 12))).energy.annualKwh, string.annualKwh, 1e-9);
  within(
    (await evaluated(study(CHIMNEY, 12, { electronics: 'optimisers' }))).energy.annualKwh,
    optimisers.annualKwh,
    1e-9,
  );
  const nearest = modules.toSorted((a, b) => b.loss - a.loss)[0];
  near(sum(nearest.corners.map(([x]) => x)) / 4, 3.7, 1.2);
  assert.ok(hotSpot.glassCelsius > 85 && modules[hotSpot.module].loss > 0);
});

test('close rows lose more, also under a sky with no sun', async () => {
  const rows = (rowPitch) => study({ ...PITCHED, shape: 'flat', depth: 12, rowPitch }, 18);
  assert.ok(shadeOf(await evaluated(rows(1.8))) > 3 * shadeOf(await evaluated(rows(undefined))));
  // Long rows hide (1 − cos ψ)/2 or more of the sky, where ψ is the angle to the row in front.
  const weather = {
    hourlyGhi: Array.from({ length: 8760 }, (_, hour) => (hour % 24 === 0 ? 100 : 0)),
  };
  assert.ok(shadeOf(await evaluated({ ...rows(1.8), weather })) > 0.03);
});

test('dirt follows the rain, and cleaning pays only where it is cheap and dry', async () => {
  const soiling = { rainyDays: [8, 8, 8, 4, 0, 0, 0, 0, 0, 4, 8, 8] };
  const cleaning = async (cleaningCost) =>
    (await engine.health(project({ cleaningCost }, { soiling }))).cleaning;
  const { monthlyLoss, month, pays } = await cleaning(5);
  assert.ok(pays && month === 7 && monthlyLoss[8] > 0.13 && monthlyLoss[0] < 0.003);
  assert.equal((await cleaning(500)).pays, false);
  const dirt = async (rest) =>
    (await firstOffer({}, rest)).energy.losses.filter(({ name }) => name === 'soiling').length;
  assert.deepEqual(
    [await dirt({ soiling }), await dirt({ weather: { dailyRain: Array(365).fill(10) } })],
    [1, 0],
  );
});

test('a rack passes inland and fails on the coast, and earthing sets the exposure', async () => {
  const health = (basicWind, earthing) =>
    engine.health(
      project(
        offer(20, { earthing, ratings: { rackWind: 800 } }, { module: { ...module, vmp: 30 } }),
        { loads: { basicWind, height: 2.2, freeStanding: true } },
      ),
    );
  assert.deepEqual(
    [(await health(27)).loads.checks[0].passes, (await health(33)).loads.checks[0].passes],
    [true, false],
  );
  assert.deepEqual(
    [(await health(27)).pid.lowestVolts, (await health(27, 'negative')).pid.share],
    [-450, 0],
  );
});

const TM = {
  module: { watts: 222.51, voc: 36.71, isc: 8.16, vmp: 29.21, imp: 7.62, cells: 60 },
  count: 1,
};

test("half a cell covered costs 35% of a module, and the study's module is 3.1% under its label", async () => {
  const input = project({ arrays: [TM] });
  const cover = await engine.coverCells(input, { share: 0.5 });
  near(1 - cover.coveredWatts / cover.openWatts, 0.35, 0.02);
  assert.equal(cover.band, 'damage');
  const check = await engine.checkModule(input, {
    sweep: { volts: [0, 17.43, 28.98, 32.57, 36.45], amps: [7.983, 7.92, 7.44, 5.31, 0] },
  });
  near(check.shareOfLabel, 0.969, 0.001);
  assert.equal(check.meetsLabel, true);
  await assert.rejects(
    engine.checkModule(input, { sweep: { volts: [1, 2, 3, 4, 5], amps: [1, 2, 3, 4, 5] } }),
    { code: 'no-fit' },
  );
});
