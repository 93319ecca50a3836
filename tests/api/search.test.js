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

test('parts are found whatever the spacing, punctuation, case or word order', async () => {
  for (const query of ['S_18 240', 's18-240', 'ALEO S 18', '240 aleo']) {
    assert.equal((await engine.searchModules(query))[0].name, 'aleo S_18 240');
  }
  assert.equal((await engine.searchInverters('sun2000 6ktl m1'))[0].name, 'Huawei SUN2000-6KTL-M1');
  assert.deepEqual(await engine.searchModules('zzzz'), []);
});

test('every name that a search gives is accepted in a project', async () => {
  const modules = await engine.searchModules('', 5000);
  assert.equal(modules.length, 1995);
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
