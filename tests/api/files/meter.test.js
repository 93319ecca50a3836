import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strToU8, zipSync } from 'fflate';
import { withFile } from '../../../dist/api/index.js';
import { engine, near, project, sum, within } from '../support.js';
import { codes, lines, moments, read, windows1253 } from './support.js';

/** Twenty days of January in half hours: 0.25 kWh in each, but 1.5 from 18:00 to 18:30. */
const HALVES = moments('2024-01-08T00:00', 30, 960).map((t) => ({
  ...t,
  kwh: t.i % 48 === 36 ? 1.5 : 0.25,
}));
const ENDS = moments('2024-01-08T00:30', 30, 960);
const TOTAL = 20 * (47 * 0.25 + 1.5);
const comma = (value) => String(value).replace('.', ',');
const plain = (stamp = (t) => t.iso) =>
  lines(
    'time,consumption kWh',
    HALVES.map((t) => `${stamp(t)},${t.kwh}`),
  );
const greek = lines(
  'Καμπύλη φορτίου',
  '',
  'Ημερομηνία;Ώρα;Κατανάλωση (kWh)',
  HALVES.map(
    (t) =>
      `${+t.d}/1/2024;${t.h % 12 || 12}:${t.min} ${t.h < 12 ? 'π.μ.' : 'μ.μ.'};${comma(t.kwh)}`,
  ),
  ';;',
  `Σύνολο;;${TOTAL}`,
);
const days = Array.from({ length: 20 }, (_, day) => HALVES.slice(day * 48, day * 48 + 48));
const before = (count) => sum(HALVES.slice(0, count).map(({ kwh }) => kwh));

const workbook = (rows) =>
  zipSync({
    'xl/workbook.xml': strToU8('<workbook/>'),
    'xl/styles.xml': strToU8(
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ),
    'xl/sharedStrings.xml': strToU8(
      '<sst><si><t>When</t></si><si><r><t>Use </t></r><r><t>(kWh)</t></r></si></sst>',
    ),
    'xl/worksheets/sheet1.xml': strToU8(
      `<worksheet><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c></row>${rows}</sheetData></worksheet>`,
    ),
  });

const SAME = {
  'plain ISO': plain(),
  'UTF-16': Buffer.from(`\uFEFF${greek}`, 'utf16le'),
  'Windows-1253, titles, totals and a 12-hour clock': windows1253(greek),
  'month first': plain((t) => `${t.m}/${t.d}/${t.y} ${t.h}:${t.min}`),
  'month names': plain((t) => `"Mon, ${+t.d} Jan 2024 ${t.h}:${t.min}:00"`),
  'dots and short years': plain((t) => `${t.d}.${t.m}.24 ${t.h}:${t.min}`),
  'Unix time': plain((t) => Date.parse(`${t.iso}Z`) / 1000),
  'newest first': lines(
    'time,consumption kWh',
    HALVES.toReversed().map((t) => `${t.iso},${t.kwh}`),
  ),
  'repeated rows': plain() + plain(),
  'watts at end stamps, the unit in a title': lines(
    'Meter;Unit',
    '123;W',
    'Horodate;Valeur',
    HALVES.map((t) => `${ENDS[t.i].iso}:00+01:00;${t.kwh * 2000}`),
  ),
  'hours from 1, in Wh': lines(
    'Fecha;Hora;Consumo_Wh',
    HALVES.filter(({ i }) => i % 2 === 0).map(
      (t) => `${t.d}/01/2024;${+t.h + 1};${(t.kwh + 0.25) * 1000}`,
    ),
  ),
  'registers in rows, with exports': lines(
    'From;To;Register;Volume;Unit',
    HALVES.flatMap((t) =>
      [`Afname ${t.h < 7 ? 'Nacht' : 'Dag'};${comma(t.kwh)}`, 'Injectie Dag;9'].map(
        (rest) => `${t.iso};${ENDS[t.i].iso};${rest};kWh`,
      ),
    ),
  ),
  'running totals in two registers': lines(
    'time,Import T1 kWh,Import T2 kWh,Export T1 kWh',
    moments('2024-01-08T00:00', 30, 961).map(
      (t) => `${t.iso},${5000 + before(t.i) / 2},${900 + before(t.i) / 2},7`,
    ),
  ),
  'a day to a row': lines(
    `Day;${days[0].map((t) => `${t.h}:${t.min}`).join(';')};Total`,
    days.map((day) => `${day[0].d}/01/2024;${day.map(({ kwh }) => comma(kwh)).join(';')};13,25`),
  ),
  'a day to a row, its columns in another order': lines(
    `Day;${days[0]
      .map((t) => `${t.h}:${t.min}-${ENDS[t.i].h}:${ENDS[t.i].min}`)
      .toReversed()
      .join(';')}`,
    days.map(
      (day) =>
        `${day[0].d}/01/2024;${day
          .map(({ kwh }) => comma(kwh))
          .toReversed()
          .join(';')}`,
    ),
  ),
  'full-width headings': plain()
    .replace('consumption kWh', 'ｃｏｎｓｕｍｐｔｉｏｎ　Ｗｈ')
    .replaceAll(',0.25', ',250')
    .replaceAll(',1.5', ',1500'),
  'gas in the same table': lines(
    'Datum,Verbruik,Type',
    HALVES.map((t) => `${t.iso},${t.kwh},Elektriciteit`),
    HALVES.map((t) => `${t.iso},0.7,Gas`),
  ),
  'NEM12, with exports': lines(
    '100,NEM12,202402010000,A,B',
    ['B1', 'E1'].flatMap((suffix) => [
      `200,123,E1B1,1,${suffix},,9,KWH,30,`,
      ...days.map(
        (day) => `300,202401${day[0].d},${day.map(({ kwh }) => (suffix === 'E1' ? kwh : 9))},A,,,,`,
      ),
    ]),
    '900',
  ),
  'Green Button, with net and exported series and each block before its type': `<feed><tzOffset>0</tzOffset>${[
    [4, 7],
    [1, 1000],
    [19, 9],
  ]
    .map(
      ([flow, scale]) =>
        `<entry><link rel="up" href="m${flow}/blocks"/>${HALVES.map((t) => `<IntervalReading><start>${Date.parse(`${t.iso}Z`) / 1000}</start><value>${t.kwh * scale}</value></IntervalReading>`).join('')}</entry>` +
        `<entry><link rel="self" href="t${flow}"/><ReadingType><flowDirection>${flow}</flowDirection></ReadingType></entry>` +
        `<entry><link rel="related" href="m${flow}/blocks"/><link rel="related" href="t${flow}"/><MeterReading></MeterReading></entry>`,
    )
    .join('')}</feed>`,
  HEDNO: JSON.stringify({
    curves: HALVES.map((t) => ({
      meterDate: ENDS[t.i].iso.replace(/(\d+)-(\d+)-(\d+)T/, '$3/$2/$1 '),
      consumption: t.i % 2 ? t.kwh : String(t.kwh),
    })),
  }),
  'Green Button': `<feed xmlns:espi="e"><entry><espi:tzOffset>-18000</espi:tzOffset><ReadingType><powerOfTenMultiplier>1</powerOfTenMultiplier><uom>72</uom></ReadingType></entry>${HALVES.map((t) => `<IntervalReading><timePeriod><start>${Date.parse(`${t.iso}-05:00`) / 1000}</start></timePeriod><value>${t.kwh * 100}</value></IntervalReading>`).join('')}</feed>`,
  'a workbook with date cells': workbook(
    HALVES.map(
      (t) =>
        `<row r="${t.i + 3}"><c r="B${t.i + 3}" s="1"><v>${45299 + t.i / 48}</v></c><c r="C${t.i + 3}"><v>${t.kwh}</v></c></row>`,
    ).join(''),
  ),
};

for (const [name, content] of Object.entries(SAME)) {
  test(`${name}: the same total, period and evening peak`, async () => {
    const { kind, totalKwh, period, data } = await read(content);
    assert.deepEqual(
      [kind, period],
      ['meter', { start: '2024-01-08T00:00', end: '2024-01-28T00:00' }],
    );
    near(totalKwh, TOTAL, 1e-6);
    assert.deepEqual(data.hourlyKwh.slice(257, 260), [0.5, 1.75, 0.5]);
  });
}

test('the hour that repeats in autumn counts twice, also in running totals', async () => {
  const stamps = moments('2024-10-26T00:00', 15, 288).map(({ iso }) => iso);
  stamps.splice(112, 0, ...stamps.slice(108, 112));
  near(
    (
      await read(
        lines(
          'time,kWh',
          stamps.map((iso) => `${iso},0.25`),
        ),
      )
    ).totalKwh,
    73,
    1e-9,
  );
  const totals = await read(
    lines(
      'time,kWh',
      stamps.map((iso, i) => `${iso},${1000 + i}`),
    ),
  );
  assert.deepEqual([totals.totalKwh, codes(totals).includes('meter-reset')], [291, false]);
});

test('a running total that stands still while exports rise is no use at all', async () => {
  const rows = HALVES.slice(0, 8).map((t) => `${t.iso},32.5,${1 + t.i / 2}`);
  assert.equal((await read(lines('time,Import kWh,Export kWh', rows))).totalKwh, 0);
});

test("wall-clock hours become the site's standard time", async () => {
  const text = lines(
    'time,kWh',
    moments('2023-01-01T00:00', 60, 8760).map((t) => `${t.iso},${t.h === '18' ? 2 : 0}`),
  );
  const { hourlyKwh } = (await read(text, { site: await engine.locate(project()) })).data;
  assert.deepEqual(
    [hourlyKwh[10 * 24 + 18], hourlyKwh[190 * 24 + 17], sum(hourlyKwh)],
    [2, 2, 730],
  );
});

test("gaps are filled, and part of a year is extended by the profile's seasons", async () => {
  const file = await read(
    lines(
      'time,kWh',
      HALVES.filter(({ i }) => i < 200 || i >= 248).map((t) => `${t.iso},${t.kwh}`),
    ),
  );
  assert.deepEqual(codes(file), ['gaps-filled', 'part-of-year']);
  const { monthlyKwh } = (await engine.evaluate(withFile(project(), file))).consumption;
  const usual = (await engine.evaluate(project())).consumption.monthlyKwh;
  within(monthlyKwh[0], (TOTAL / 20) * 31, 1e-4);
  within(monthlyKwh[7] / monthlyKwh[0], usual[7] / usual[0], 1e-3);
});

test('a running total with a register missing is skipped, and a new meter starts again', async () => {
  const rows = HALVES.map((t) => `${t.iso},${t.i === 0 ? '' : 5000 + t.i},${(t.i + 500) % 1000}`);
  const file = await read(lines('time,Import T1 (k Wh),Import T2 (k Wh)', rows));
  assert.deepEqual([file.totalKwh, codes(file).includes('meter-reset')], [2 * 957, true]);
});

test('monthly readings give monthly totals', async () => {
  const { data } = await read(
    lines(
      'Month,kWh',
      Array.from({ length: 12 }, (_, i) => `2023-${i + 1},${100 + (i % 5)}`),
    ),
  );
  assert.deepEqual(data.monthlyKwh.slice(0, 6), [100, 101, 102, 103, 104, 100]);
});

for (const [code, text, options, total] of [
  [
    'ask-date-order',
    lines('date,kWh', '01/02/2024 00:00,1', '01/02/2024 01:00,2'),
    { dateOrder: 'month-first' },
    3,
  ],
  [
    'ask-column',
    lines('time,House kWh,Shop kWh', '2024-01-01 00:00,1,5', '2024-01-01 01:00,2,4'),
    { column: 'Shop kWh' },
    9,
  ],
  [
    'ask-column',
    lines('time,Usage kWh,Usage kWh', '2024-01-01 00:00,1,5', '2024-01-01 01:00,2,4'),
    { column: 'Usage kWh (3)' },
    9,
  ],
  [
    'ask-unit',
    lines('time,value', '2024-01-01 00:00,400', '2024-01-01 01:00,300'),
    { unit: 'Wh' },
    0.7,
  ],
  [
    'ask-decimal-mark',
    lines('time;Wh', '2024-01-01 00:00;1.250', '2024-01-01 01:00;750'),
    { decimalMark: 'comma' },
    2,
  ],
]) {
  test(`${code}, and the answer is taken`, async () => {
    await assert.rejects(read(text), { code });
    near((await read(text, options)).totalKwh, total, 1e-9);
  });
}

test('a bad file is refused with its cause and line', async () => {
  const bomb = workbook('');
  new DataView(bomb.buffer).setUint32(Buffer.from(bomb).lastIndexOf('PK\x01\x02') + 24, 3e8, true);
  for (const [content, expected] of [
    ['', { code: 'empty-file' }],
    ['%PDF-1.7', { code: 'unsupported-file' }],
    ['Dear Sir,\nthank you for your letter.\n', { code: 'no-table' }],
    [plain().replace('T10:00,0.25', 'T10:00,abc'), { code: 'bad-number', line: 22 }],
    [plain().replace('2024-01-08T10:00', '2024-02-30T10:00'), { code: 'bad-date', line: 22 }],
    [plain().replace('2024-01-08T10:00', 'oops'), { code: 'bad-row', line: 22 }],
    [plain().slice(0, -12), { code: 'cut-off', line: 961 }],
    [plain() + plain().replaceAll('0.25', '0.5'), { code: 'conflicting-rows' }],
    [SAME['Green Button'].slice(0, -200), { code: 'cut-off' }],
    [SAME['a workbook with date cells'].slice(0, 3000), { code: 'damaged-workbook' }],
    [plain().replace('consumption', 'produced'), { code: 'not-electricity' }],
    [
      lines('Date,Gas Usage (Therms),Total Charges', '2024-01-20,12,23.5', '2024-02-20,9,20.5'),
      { code: 'not-electricity' },
    ],
    [SAME['NEM12, with exports'].slice(0, -40), { code: 'cut-off', line: 43 }],
    [bomb, { code: 'unpacks-too-large' }],
    [new Uint8Array(200_000_001), { code: 'too-large' }],
  ]) {
    await assert.rejects(read(content), expected);
  }
});
