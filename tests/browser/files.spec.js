import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { button, field, figure, openExample, openGroup, saved, test, unfold } from './support.js';

const hours = Array.from(
  { length: 240 },
  (_, i) => `${Math.floor(i / 24) + 1}/01/2024;${i % 24}:00;0,5`,
);
const METER = ['Date;Time;kWh', ...hours, ''].join('\n');

/** Each month has 400 kWh made, 250 sent to the grid and 200 drawn from it. */
const SOLAR_HOME = [
  'Date,Production (kWh),Export (kWh),Import (kWh)',
  ...Array.from({ length: 12 }, (_, i) => `2023-${String(i + 1).padStart(2, '0')}-01,400,250,200`),
  '',
].join('\n');

const review = (page) => page.locator('liakada-file-review');
const roleOf = (page, name) =>
  page.getByRole('combobox', { name: `What “${name} (kWh)” measures` });

async function drop(page, text) {
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'home.csv'));
    return transfer;
  }, text);
  await page.locator('liakada-verdict').dispatchEvent('drop', { dataTransfer, composed: true });
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
}

test.beforeEach(({ page }) => openExample(page));

test('a dropped meter file is questioned, shown, used, saved and removed', async ({ page }) => {
  await drop(page, METER);
  await button(page, 'Month first').click();
  await expect(review(page)).toContainText('01/01/2024 – 01/10/2024');
  await page.getByRole('button', { name: 'Day first' }).click();
  await expect(review(page)).toContainText('120 kWh in the file');
  await expect(review(page)).toContainText('01/01/2024 – 10/01/2024');
  const [, promised] = /estimated, that comes to ([\d,]+) kWh/.exec(
    await review(page).getByRole('status').textContent(),
  );
  await button(page, 'Use this file').click();
  const record = page.locator('liakada-import-record');
  await expect(record).toContainText(
    /01\/01\/2024 – 10\/01\/2024[^]*60 min[^]*120 kWh[^]*covers 10 days/,
  );
  const use = field(page, 'Electricity used in a year');
  await expect(use).toHaveAttribute('placeholder', /^3\d{3}$/);
  await expect(use).toHaveAttribute('placeholder', promised.replace(',', ''));
  await page.getByRole('button', { name: 'Studies' }).click();
  await expect(page.locator('liakada-studies li')).toHaveCount(1);
  await page.goto('./');
  await unfold(page, 'Add a file');
  await page.getByRole('button', { name: 'Remove home.csv' }).click();
  await expect(use).toHaveAttribute('placeholder', '4000');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test('the series of a meter file are shown, and their roles can be changed', async ({ page }) => {
    const before = await saved(page);
    const outcome = review(page).getByRole('status');
    await drop(page, SOLAR_HOME);
    // 12 × (200 + 400 − 250)
    await expect(outcome).toHaveText(
      'Your use is “Import (kWh)” plus “Production (kWh)”, less “Export (kWh)”. That comes to 4,200 kWh a year.',
    );
    await expect(page.locator('liakada-series-list li')).toContainText([
      '4,800 kWh a year',
      '3,000 kWh a year',
      '2,400 kWh a year',
    ]);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await roleOf(page, 'Import').selectOption('Gas or water');
    await expect(outcome).toContainText('not the electricity');
    await expect(button(page, 'Use this file')).toBeHidden();
    await roleOf(page, 'Import').selectOption('Electricity used');
    await expect(outcome).toContainText('2,400 kWh a year');
    expect(await saved(page)).toEqual(before);
    await button(page, 'Cancel').tap();
    await expect(review(page)).toBeHidden();
    expect(await saved(page)).toEqual(before);
  });
});

test('the keyboard corrects a role, and the record lasts as long as the data', async ({ page }) => {
  const { keyboard } = page;
  await drop(page, SOLAR_HOME);
  await expect(page.getByRole('heading', { name: 'What we read from your meter' })).toBeFocused();
  await keyboard.press('Tab');
  await expect(roleOf(page, 'Production')).toBeFocused();
  await keyboard.press('End');
  await expect(review(page).getByRole('status')).toContainText('2,400 kWh a year');
  await expect(roleOf(page, 'Production')).toBeFocused();
  for (let n = 0; n < 3; n++) await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(button(page, 'Choose a file')).toBeFocused();
  const use = field(page, 'Electricity used in a year');
  await expect(use).toHaveAttribute('placeholder', '2400');
  const record = page.locator('liakada-report liakada-import-record');
  await page.goto('./#view=report');
  await expect(record).toContainText(
    /draw from the grid: “Import \(kWh\)”[^]*2,400 kWh[^]*also has exports/,
  );
  await page.goBack();
  await use.fill('5000');
  await page.goForward();
  await expect(page.locator('liakada-report')).toContainText('5,000');
  await expect(record).toBeHidden();
});

test('a question is asked beside the series, and a role answers it too', async ({ page }) => {
  const outcome = review(page).getByRole('status');
  await drop(
    page,
    SOLAR_HOME.replace('Production', 'Alpha')
      .replace('Export', 'Beta')
      .replace('Import', 'Gamma')
      .replaceAll('2023', '2024'),
  );
  await expect(page.locator('liakada-series-list li')).toHaveCount(3);
  await expect(button(page, 'Use this file')).toBeHidden();
  await expectAccessible(page);
  await button(page, 'Beta (kWh)').click();
  // 12 × 250: a month keeps its total in a leap year.
  await expect(outcome).toContainText('“Beta (kWh)”. That comes to 3,000 kWh a year');
  await expect(page.locator('liakada-series-list li').nth(1)).toContainText('3,000 kWh a year');
  await roleOf(page, 'Gamma').selectOption('Electricity used');
  // 12 × 200
  await expect(outcome).toContainText('“Gamma (kWh)”. That comes to 2,400 kWh a year');
});

test('prices and a horizon are shown with their notes before they are used', async ({ page }) => {
  const before = await saved(page);
  await drop(page, 'azimuth,horizon\n0,0\n90,5\n180,20\n270,5\n');
  await expect(review(page)).toContainText(/Highest\s*20°/);
  const prices = Array.from(
    { length: 48 },
    (_, i) => `2024-06-${13 + Math.floor(i / 24)} ${i % 24}:00,80`,
  );
  await drop(page, ['Time,Price (EUR/MWh)', ...prices, ''].join('\n'));
  await expect(review(page)).toContainText(/0\.08 a kWh[^]*covers 2 days/);
  await expectAccessible(page);
  expect(await saved(page)).toEqual(before);
  await button(page, 'Use as selling prices').click();
  expect((await saved(page)).tariff.exportPrices[0]).toBeCloseTo(0.08);
});

test('prices in another currency are used only once that is confirmed', async ({ page }) => {
  const prices = Array.from({ length: 24 }, (_, hour) => `2024-06-13 ${hour}:00,80`);
  await drop(page, ['Time,Price (GBP/MWh)', ...prices, ''].join('\n'));
  await expect(review(page)).toContainText('in GBP, and your study is in EUR');
  await expect(button(page, 'Use as selling prices')).toHaveCount(0);
  await review(page).getByRole('checkbox').check();
  await expect(button(page, 'Use as selling prices')).toBeVisible();
});

test('a bad file changes nothing, and a part goes to the offer chosen', async ({ page }) => {
  await unfold(page, 'Add a file');
  const give = (text) =>
    page
      .locator('liakada-files-form input[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  const npv = await figure(page, 'npv', 1).textContent();
  await give('%PDF-1.7');
  await expect(page.locator('liakada-files-form')).toContainText('A PDF file cannot be read');
  await expect(figure(page, 'npv', 1)).toHaveText(npv);
  await give('PVObject_=pvGInverter\nModel=Tiny\nPNomConv=1.5\nEnd of PVObject pvGInverter\n');
  await page.getByRole('button', { name: 'Use in Offer B' }).click();
  await expect(page.locator('liakada-offer-cards')).toContainText(
    'The 1.5 kW inverter is too small',
  );
});

test("a town abroad brings its tariff, and coordinates or the device's position set the place", async ({
  page,
  context,
}) => {
  const town = page.getByRole('combobox', { name: 'Nearest town' });
  await town.fill('munich');
  await page.getByRole('option', { name: 'Munich Germany' }).click();
  await expect(page.getByRole('combobox', { name: 'Country and scheme' })).toHaveValue(
    'de-surplus',
  );
  const price = field(page, 'What a kWh costs you, all included');
  await expect(page.locator('liakada-verdict')).toContainText('a rough national figure');
  await price.pressSequentially('0.35');
  await expect(price).toHaveValue('0.35');
  await openGroup(page, 'electricity');
  await expect(page.locator('liakada-monthly-yield')).toContainText(
    'the European and world climate grids',
  );
  await town.fill('0°N 140°W');
  await page.getByRole('option', { name: '0, -140' }).click();
  await expect(town).toHaveAccessibleDescription(/at sea/);
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 39.6243, longitude: 19.9217 });
  await unfold(page, 'More detail: exact');
  await page.getByRole('button', { name: 'Use my position' }).click();
  await expect(field(page, 'Latitude')).toHaveValue('39.62');
  await expect(page.locator('liakada-monthly-yield')).toContainText('the Greek climate grid');
});

test('a meter’s odd total is questioned without a second yearly figure', async ({ page }) => {
  await drop(page, METER.replaceAll(';0,5', ';0,02'));
  await page.getByRole('button', { name: 'Day first' }).click();
  await expect(review(page)).toContainText('unusual for a home');
  await expect(review(page).getByText(/kWh a year/)).toHaveCount(1);
});
