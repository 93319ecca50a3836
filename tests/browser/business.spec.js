import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { encodeStudy } from '../../web/study/saving/link.ts';
import {
  button,
  evaluateNatively,
  expectFigure,
  field,
  openExample,
  saved,
  test,
  unfold,
} from './support.js';

const readExample = (name) =>
  JSON.parse(readFileSync(new URL(`../../data/examples/${name}.json`, import.meta.url)));
const choice = (view, name) => view.getByRole('combobox', { name, exact: true });
const shown = (view, name) => view.locator(`[data-figure="${name}"]`);

async function chooseTown(view, name) {
  await view.getByRole('combobox').first().fill(name);
  await view.getByRole('option', { name }).first().click();
}

async function fillSupermarket(view) {
  await field(view, 'Electricity used in a year').fill('300000');
  await choice(view, 'Kind of business').selectOption('Supermarket');
  await field(view, 'Price of a kWh, without VAT').fill('0.17');
  await field(view, 'Size').fill('100');
  await field(view, 'Price, without VAT').fill('80000');
}

async function openExamples(page) {
  await page.goto('./#view=business');
  const view = page.locator('liakada-business');
  await unfold(view, 'Examples and historical cases');
  await choice(view, 'Open an example').selectOption('case-3');
  return view;
}

test('a 100 kWp supermarket, from nothing on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('./#view=business');
  const view = page.locator('liakada-business');
  await button(view, 'Start with my business').click();
  await expect(view.locator('.lead')).toContainText('fill in the town, the yearly use');
  await expect(view.getByRole('alert')).toHaveCount(0);
  await chooseTown(view, 'Chania');
  await fillSupermarket(view);

  const { consumption, tariff } = readExample('business/shop').business;
  const offers = [{ price: 80000, arrays: [{ kwp: 100, tilt: 15 }] }];
  const site = { place: 'gr/chania' };
  const { bill } = evaluateNatively({ site, consumption, tariff, offers }).offers[0];
  await expectFigure(shown(view, 'saving'), bill.before - bill.after, 1);
  await button(view, 'See the answer').click();
  await expect(view.getByRole('heading', { name: 'These panels pay' })).toBeInViewport();
  await expect(view.locator('[data-range]')).toContainText(/likely back in [\d.]+ to [\d.]+ years/);
  await expect(view.locator('.inputs')).not.toContainText(/Rows and land|Loan/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await expect(field(view, 'Name')).toBeHidden();

  await field(view, 'Price of a kWh, without VAT').fill('17');
  await expect(view.locator('.lead h2')).toContainText('Check your figures');
  await field(view, 'Price of a kWh, without VAT').fill('0.17');
  await unfold(view, 'Battery');
  await field(view, 'Usable capacity').fill('100');
  await field(view, 'Battery’s price, without VAT').fill('90000');
  await expect(view.locator('.lead')).toContainText('The battery does not pay');
  await button(view, 'Report').click();
  await expect(view.getByRole('heading', { name: 'Your bill in the first year' })).toBeVisible();
  await expect(view.getByRole('row', { name: /kWh, without VAT/ })).toContainText('0.17');
});

test('a shop with another town and a meter file leaves the home’s study as it was', async ({
  page,
}) => {
  const study = { ...readExample('three-offers'), consumption: { annualKwh: 5200 } };
  await openExample(page, `./#study=${await encodeStudy(study)}`);
  const home = await saved(page);
  await page.getByRole('button', { name: 'Tools', exact: true }).click();
  await button(page, 'Business and parks').click();
  const view = page.locator('liakada-business');
  await button(view, 'Start with my business').click();
  await chooseTown(view, 'Volos');
  await fillSupermarket(view);
  const stamp = (hour) => new Date(Date.UTC(2025, 0, 1, hour)).toISOString().slice(0, 16);
  const rows = Array.from({ length: 8760 }, (_, hour) => `${stamp(hour)}Z,${hour % 2 ? 19 : 21}`);
  const buffer = Buffer.from(['Start,Consumption (kWh)', ...rows].join('\n'));
  await view
    .locator('input[type=file]')
    .setInputFiles({ name: 'm.csv', mimeType: 'text/csv', buffer });
  await expect(view.getByText('Use in the file')).toBeVisible();
  await expect(view.locator('liakada-file-review').getByText(/\bhome/)).toHaveCount(0);
  await view.locator('liakada-file-review .primary').click();
  await expect(view.getByRole('row', { name: /kWh bought/ })).toContainText('175,200');
  await expect(choice(view, 'Kind of business')).toHaveCount(0);
  const { business, ...rest } = await saved(page);
  expect([business.place, rest]).toEqual(['gr/volos', home]);
});

test('a park sells at a fixed price or the market’s', async ({ page }) => {
  await page.goto('./#view=business');
  const view = page.locator('liakada-business');
  await button(view, 'Start with a park').click();
  await chooseTown(view, 'Larissa');
  await expect(view.locator('.lead')).toContainText('made up');
  // Its tightest year falls just short, and the figure must agree with the caution.
  await expect(view.locator('.lead')).toContainText(/earns too little.* \d\d% of the loan/s);
  await expect(view.getByText('Yearly benefit to society')).toBeHidden();
  await choice(view, 'The power is sold').selectOption('market');
  await expect(view.locator('.lead')).toContainText('at or below zero');
  await expect(field(view, 'Selling price')).toHaveCount(0);
  await chooseTown(view, 'Sydney');
  await expect(view.getByRole('alert')).toContainText('Choose to sell at a fixed price');
  await choice(view, 'The power is sold').selectOption('fixed');
  await expect(shown(view, 'npv')).toContainText('$');
  await expect(field(view, 'Selling price')).toHaveValue('0.066');
});

test('a published case gives its figures, refuses overfunding, and is kept', async ({ page }) => {
  const view = await openExamples(page);
  await expect(shown(view, 'equityIrr')).toHaveText('14.1%');
  await field(view, 'Equity').fill('70');
  await expect(view.getByRole('alert')).toContainText('110% of the cost');
  await field(view, 'Equity').fill('150');
  await expect(view.getByRole('alert')).toHaveText('For an answer, check “Equity”.');
  await field(view, 'Equity').fill('25');
  await button(view, 'Report').click();
  await expect(view.getByRole('row', { name: /Income tax/ })).toContainText('25%');
  await expect(async () => {
    await page.reload();
    await expect(shown(view, 'npv')).toHaveText('€123,300');
  }).toPass();
});

test('every example of a business opens', async ({ page }) => {
  const view = await openExamples(page);
  await expect(shown(view, 'npv')).toBeVisible();
  await unfold(view, 'Examples and historical cases');
  const examples = choice(view, 'Open an example');
  const ids = await examples.locator('option').evaluateAll((all) => all.map(({ value }) => value));
  for (const id of ids.filter(Boolean)) {
    const before = await view.locator('.figures').textContent();
    await examples.selectOption(id);
    await expect(view.locator('.figures')).not.toHaveText(before);
    await expect(view.getByRole('alert')).toHaveCount(0);
  }
});
