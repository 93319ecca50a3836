import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine, project } from './support.js';

test('towns are found in either script, with or without accents', async () => {
  const spellings = {
    'gr/chania': ['Χανιά', 'ΧΑΝΙΑ', 'χανια', 'Hania', 'xania', ' chaniá ', 'gr/chania'],
    'gr/heraklion': ['Ηράκλειο', 'iraklio', 'Herak'],
    'gr/corfu': ['kerkyra', 'Κέρκυρα'],
    'gr/thessaloniki': ['θεσσαλονικη', 'Thesaloniki'],
    'gr/athens-elliniko': ['Αθήνα', 'athens', 'gr/athens'],
  };
  for (const [id, queries] of Object.entries(spellings)) {
    for (const query of queries) assert.equal((await engine.searchPlaces(query))[0]?.id, id, query);
  }
});

test('a bundled town is not listed again under its name in GeoNames, which still opens', async () => {
  for (const [query, bundled, twin] of [
    ['Ηράκλειο', 'gr/heraklion', 'gr/irakleion'],
    ['Ρόδος', 'gr/rhodes', 'gr/rodos'],
  ]) {
    const ids = (await engine.searchPlaces(query)).map(({ id }) => id);
    assert.ok(ids[0] === bundled && !ids.includes(twin), String(ids));
    assert.equal((await engine.locate({ site: { place: twin } })).place, twin);
  }
});

test('parts are found whatever the spacing, punctuation, case or word order', async () => {
  for (const query of ['S_18 240', 's18-240', 'ALEO S 18', '240 aleo']) {
    assert.equal((await engine.searchModules(query))[0].name, 'aleo S_18 240');
  }
  assert.equal((await engine.searchInverters('sun2000 6ktl m1'))[0].name, 'Huawei SUN2000-6KTL-M1');
  assert.deepEqual(await engine.searchModules('zzzz'), []);
});

test('every name that a search gives is accepted in a project', async () => {
  const modules = await engine.searchModules('', 5000);
  assert.equal(modules.length, 2003);
  for (let first = 0; first < modules.length; first += 100) {
    const batch = modules.slice(first, first + 100);
    const arrays = batch.map(({ name }) => ({ module: name, count: 1 }));
    const { offers } = await engine.evaluate(project({ arrays }));
    assert.deepEqual(
      offers[0].arrays.map(({ kwp }) => kwp),
      batch.map(({ watts }) => watts / 1000),
    );
  }
});

test('search knows series, and marks the parts that are only alike', async () => {
  const first = async (search, query) => {
    const [{ name, near = false }] = await engine[search](query);
    return [name, near];
  };
  const cases = [
    ['searchModules', 'Jinko Tiger Neo 440', 'Jinko Solar JKM440N-54HL4R-B', false],
    ['searchModules', 'LONGi Hi-MO 6 430', 'LONGi LR5-54HTH-430M', false],
    ['searchModules', 'Trina Vertex S+ 455', 'Trina Solar TSM-455NEG9R.28', false],
    ['searchModules', 'LR5-54HTH-435M', 'LONGi LR5-54HTH-430M', true],
    ['searchModules', 'Jinko 590', 'Jinko Solar JKM580N-72HL4-V', true],
    ['searchInverters', 'Huawei 2KTL', 'Huawei SUN2000-2KTL-L1', false],
    ['searchInverters', 'Huawey SUN2000-5KTL-M1', 'Huawei SUN2000-5KTL-M1', true],
    ['searchInverters', 'Sungrow SH10RT', 'Sungrow SH15T', true],
    ['searchBatteries', 'Huawei LUNA2000-10-S0', 'Huawei Luna2000 10 kWh', true],
  ];
  for (const [search, query, ...expected] of cases)
    assert.deepEqual(await first(search, query), expected, query);
});
