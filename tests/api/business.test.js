import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine, near, readJson } from './support.js';

const example = (id) => readJson(`data/examples/business/${id}.json`).business;
const appraise = (id, changes = {}, rest = {}) =>
  engine.appraise({ business: { ...example(id), ...changes }, ...rest });
const perKwp = (...prices) => prices.map((price) => ({ price, per: 'kwp' }));

test('the six cases of the 2007 appraisal study give its published IRR, NPV and payback', async () => {
  const published = [
    [2.52, -9404.43, 15.8],
    [10.13, 58972.65, 8.4],
    [14.06, 123274.14, 6.4],
    [14.42, 1122578.62, 6.1],
    [18.29, 2133414.84, 5.1],
    [6.35, 56329.36, 15.3],
  ];
  for (const [i, [irr, npv, payback]] of published.entries()) {
    const { equity, costs } = await appraise(`case-${i + 1}`);
    near(equity.irr * 100, irr, 0.005);
    near(equity.npv, npv, 5e-6 * costs.total);
    near(equity.paybackYears, payback, 0.05);
  }
});

test('case 3 gives the published funding, and the twelfth year of a hand calculation', async () => {
  const { costs, years, permit } = await appraise('case-3');
  near(costs.grant, 253010.55, 0.01);
  near(costs.loan, 221384.23, 0.01);
  near(years[1].depreciation, 18975.79, 0.01);
  const byHand = {
    revenue: 62566.9,
    interest: 5763.26,
    principal: 18543.54,
    tax: 0,
    net: -16097.7,
  };
  for (const [key, value] of Object.entries(byHand)) near(years[12][key], value, 0.01);
  near(years[1].debtCover, (66226.7 - 10752.95 - 5250.27) / 24306.8, 1e-5);
  assert.equal(permit.class, 'exemption');
});

test('sensitivity: energy as published, and first cost with all that follows it, by hand', async () => {
  const [energy] = (await appraise('case-5')).sensitivity;
  near(energy.low.npv, 1787538.93, 35);
  near(energy.high.irr, 0.2017, 5e-5);
  const [, cost] = (await appraise('case-4')).sensitivity;
  near(cost.high.npv, 940298.22, 0.05);
  near(cost.low.npv, 1304851.3, 0.05);
});

test('grace years, a subsidy and carried losses follow hand calculations', async () => {
  const venture = { costs: [{ price: 1e5 }], equityShare: 0, annualKwh: 1e5 };
  const loan = { rate: 0.07, years: 10, graceYears: 2 };
  const paid = async (terms) =>
    (await appraise('start', { ...venture, loan: { ...loan, ...terms } })).years.map(
      (year) => year.interest + year.principal,
    );
  const plain = await paid();
  near(plain[2], 7000, 0.01);
  near(plain[10], 16746.78, 0.01);
  assert.equal(plain[11], 0);
  near((await paid({ capitalised: true }))[3], 16746.78 * 1.07 ** 2, 0.01);
  near((await paid({ subsidyShare: 0.4, subsidyYears: 1 }))[1], 4200, 0.01);
  // A loss of 40,000 in year 1 leaves 20,000 of year 2's 60,000 to be taxed at 22%.
  const { years } = await appraise('start', {
    ...venture,
    equityShare: 1,
    depreciationRate: 1,
    runningShare: 0,
    sales: { price: 0.6 },
    yield: { ageing: 0 },
  });
  near(years[2].tax, 4400, 0.01);
});

test('the park lecture’s required tariffs and stepped paybacks', async () => {
  for (const [costs, annualKwh, tariff, payback] of [
    [perKwp(3920), 122894, 459.94, 14.83],
    [perKwp(3920), 138223, 408.93, 12.64],
    [perKwp(2250), 122894, 264, 6.43],
    [perKwp(2250), 138223, 234.72, 5.18],
  ]) {
    near(
      (await appraise('required-tariff', { costs, annualKwh })).requiredPrice.price * 1000,
      tariff,
      0.005,
    );
    near(
      (await appraise('stepped-prices', { costs, annualKwh })).equity.discountedPaybackYears,
      payback,
      0.005,
    );
  }
  near((await appraise('stepped-prices', { years: 3 })).equity.npv, -173592, 1);
});

test('row pitch and land follow a hand calculation', async () => {
  const { land } = await appraise('yield-and-land');
  near(land.rowPitch, 2.2884, 1e-4);
  near(land.netArea, 1435.77, 0.01);
  near(land.totalArea, 4274.59, 0.01);
});

test('the sizing lecture’s life-cycle cost, and its consistent NPV by hand', async () => {
  const { lifeCycle } = await appraise('life-cycle');
  near(lifeCycle.cost, 126123.78, 0.01);
  near(lifeCycle.costOfEnergy, 0.08736, 1e-5);
  near(lifeCycle.simpleProfit, 64898.22, 0.01);
  near(lifeCycle.simplePaybackYears, 6.603, 0.001);
  near((await appraise('life-cycle', { residualShare: 0 })).equity.npv, 41127.73, 0.01);
});

test('the monthly method gives Attica’s year as worked by hand from the study’s equations', async () => {
  const days = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  const daily = [2.17, 2.61, 3.72, 5.19, 6.27, 7.28, 7.09, 6.53, 5.18, 3.29, 2.29, 1.85];
  const attica = {
    site: { latitude: 37.5, longitude: 23.9 },
    weather: {
      monthlyGhi: daily.map((kwh, month) => kwh * days[month]),
      monthlyTemperature: [9.6, 9.5, 11.4, 14.3, 17.8, 22.3, 25.4, 25.5, 22.9, 18.4, 14.2, 10.5],
    },
  };
  const energy = async (changes) =>
    (await appraise('case-1', { annualKwh: undefined, tilt: 29, ...changes }, attica)).energy;
  near((await energy()).kwhPerKwp, 1376.9, 1.4);
  for (const [changes, plane] of [
    [{}, 1795.3],
    [{ azimuth: 90 }, 1528.2],
    [{ tilt: 0 }, 1622.7],
    [{ mount: 'two-axis' }, 1.35 * 1795.3],
    [{ yield: { sky: 'isotropic' } }, 1750.4],
    [{ yield: { sky: 'mediterranean' } }, 1741.8],
  ])
    near((await energy(changes)).planeKwhPerM2, plane, plane / 1000);
});

test('a power limit cuts off each hour, as a hand calculation does', async () => {
  // A level park under 500 W/m² of even sky for 4 hours a day gives far more than 100 kW in each.
  const hourly = Array.from({ length: 8760 }, (_, i) => (i % 24 >= 10 && i % 24 < 14 ? 500 : 0));
  const sky = { site: { place: 'gr/chania' }, weather: { hourlyGhi: hourly, hourlyDhi: hourly } };
  const energy = async (limit) =>
    (await appraise('start', { tilt: 0, yield: { otherLoss: 0.1, ...limit } }, sky)).energy;
  const [free, limited] = [await energy(), await energy({ limitKw: 100 })];
  near(limited.annualKwh, 100 * 4 * 365 * 0.9, 0.01);
  near(limited.clippingLoss, 1 - limited.annualKwh / free.annualKwh, 1e-5);
  assert.equal(free.clippingLoss, 0);
  const { warnings } = await appraise('case-3', { yield: { limitKw: 50 } });
  assert.ok(warnings.some(({ code }) => code === 'limit-unused'));
});

test('impossible input is refused with its reason', async () => {
  await assert.rejects(appraise('case-3', { equityShare: 0.7 }), {
    code: 'overfunded',
    path: 'business.equityShare',
  });
  await assert.rejects(appraise('start', { place: '69.6, 18.9' }), { code: 'no-winter-sun' });
  await assert.rejects(appraise('start', { place: 'gr/nowhere' }), { path: 'business.place' });
  await assert.rejects(appraise('case-3', { costs: [] }), { code: 'no-cost' });
});
