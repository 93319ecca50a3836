import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { engine, fromRoot } from '../support.js';
import { figuresOf, pdfOf } from './support.js';

const GREEK = 'Φωτοβολταϊκό 5 kWp με μπαταρία 10 kWh\nΣύνολο με ΦΠΑ 9.900 €';
const first = async (content) => (await engine.readQuotation(content)).offers[0];

test('each value comes with its words, and the currency is named', async () => {
  const { currency, offers } = await engine.readQuotation(GREEK);
  assert.equal(currency, 'EUR');
  assert.deepEqual(offers[0].found.at(-1), {
    path: 'price',
    value: 9900,
    text: 'Σύνολο με ΦΠΑ 9.900 €',
  });
  assert.deepEqual(offers[0].doubts, []);
});

test('a text file may be in UTF-16 or Windows-1253', async () => {
  const page = new TextDecoder('windows-1253').decode(
    Uint8Array.from({ length: 256 }, (_, i) => i),
  );
  const legacy = Uint8Array.from(GREEK, (letter) => page.indexOf(letter));
  for (const bytes of [legacy, Buffer.from(`\uFEFF${GREEK}`, 'utf16le')])
    assert.deepEqual(figuresOf((await first(bytes)).offer), [5, 10, 9900]);
});

test('the figures are found among pages of terms', async () => {
  const terms = 'Η εταιρεία δεν ευθύνεται για καθυστερήσεις άνω των 30 ημερών.\n'.repeat(150);
  assert.deepEqual(
    figuresOf((await first(await pdfOf(`${terms}\n${GREEK}\n\n${terms}`))).offer),
    [5, 10, 9900],
  );
});

test('a contradicted size is asked about, with both figures', async () => {
  const { doubts } = await first('6 kWp system, 12 panels of 430 W, total €7,000 with VAT');
  assert.deepEqual(
    doubts.map(({ code, choices }) => [code, choices.map(({ value }) => value)]),
    [['quote-size-mismatch', [6, 5.16]]],
  );
});

test('items that do not make the total are pointed out', async () => {
  const { doubts } = await first(
    '5 kWp\nPanels  €2,000\nInverter  €1,000\nLabour  €2,000\nTotal with VAT  €5,900',
  );
  assert.deepEqual(
    doubts.map(({ code, params }) => [code, params]),
    [['quote-items-mismatch', { sum: 5000 }]],
  );
});

test("a loan's rate follows from its instalment", async () => {
  // By the annuity formula, 10,000 at 6% over 60 months costs 193.33 a month.
  const { offer } = await first('8 kWp, total €10,000. Finance: 60 months at €193.33.');
  assert.deepEqual(offer.loan, { months: 60, rate: 0.06 });
});

test('what is no quotation is refused by name', async () => {
  for (const [content, code] of [
    [' ', 'empty-file'],
    ['See you on Monday at 10.', 'quote-not-found'],
    ['5 kWp '.repeat(70_000), 'quote-too-long'],
    [Buffer.from('PK\x03\x04\0\0\0\0'), 'quote-not-text'],
    [Buffer.from('\x89PNG\r\n', 'latin1'), 'pdf-scanned'],
  ])
    await assert.rejects(engine.readQuotation(content), { code });
});

test('the native engine reads the same', async () => {
  const reply = execFileSync(fromRoot('build/native/liakada_native'), ['readQuotation'], {
    input: GREEK,
  });
  assert.deepEqual(JSON.parse(reply).value, await engine.readQuotation(GREEK));
});

test('the words quoted for an option begin after its heading', async () => {
  const { offers } = await engine.readQuotation(
    'Option 1: 5 kWp, price €6,500\nOption 2: 7 kWp, price €8,000',
  );
  assert.deepEqual(
    offers.map(({ found }) => found[0].text),
    ['5 kWp, price €6,500', '7 kWp, price €8,000'],
  );
});
