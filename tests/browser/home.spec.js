import { expect } from '@playwright/test';
import {
  evaluateNatively,
  expectNativeFigures,
  field,
  figure,
  offerForm,
  openExample,
  saved,
  test,
  unfold,
} from './support.js';

test.beforeEach(({ page }) => openExample(page));

test('a bill, a car and an edited charge reach the engine', async ({ page }) => {
  await unfold(page, 'More detail: bill');
  await page
    .getByRole('combobox', { name: 'What you know of your use' })
    .selectOption({ label: 'The amount of the bill' });
  await field(page, 'A typical bill').fill('150');
  await field(page, 'Electric car, in a year').fill('12000');
  await page.getByRole('combobox', { name: 'It is charged' }).selectOption('day');
  await unfold(page, 'More detail: charges');
  await unfold(page, 'Buying electricity');
  await page.getByRole('button', { name: 'Add hours with another price' }).click();
  await field(page, 'Price in the period').fill('0.05');
  await field(page, 'Until hour').fill('13');
  await expectNativeFigures(page, {
    site: { place: 'gr/chania' },
    consumption: { bill: { amount: 150 }, car: { km: 12000, charging: 'day' } },
    tariff: { importPeriods: [{ price: 0.05, toHour: 13 }] },
    offers: [{ price: 6900, arrays: [{ kwp: 5 }] }],
  });
  await page.getByRole('button', { name: /^Charge: change/ }).click();
  await field(page.getByRole('group', { name: 'Charge 7' }), 'Each month').fill('10');
  await unfold(page, 'Your electricity and your bill');
  await expect(page.getByRole('row', { name: 'Public broadcaster' })).toContainText('€120');
});

test('the verdict says how sure it is, and calls a close race a tie', async ({ page }) => {
  const verdict = page.locator('liakada-verdict');
  await expect(verdict.getByText(/really is the best is 9\d%/)).toBeVisible();
  const { matchingPrice } = evaluateNatively(await saved(page)).offers[0].money;
  await field(offerForm(page, 'Offer A'), 'Price with VAT').fill(matchingPrice.toFixed(0));
  await expect(verdict).toContainText('It is a tie');
});

test('a thin margin is said beside a verdict to buy', async ({ page }) => {
  const { price, money } = evaluateNatively(await saved(page)).offers[1];
  await field(offerForm(page, 'Offer A'), 'Price with VAT').fill('20000');
  await field(offerForm(page, 'Offer C'), 'Price with VAT').fill('20000');
  await field(offerForm(page, 'Offer B'), 'Price with VAT').fill(
    (price + 0.9 * money.npv).toFixed(0),
  );
  await expect(page.locator('liakada-verdict')).toContainText(/you end up worse off is [345]\d%/);
});

test('the midday price can be set, and a typed selling price replaces the market', async ({
  page,
}) => {
  const form = page.locator('liakada-tariff-form');
  await expect(form).toContainText('the market price of its hour, about €0.04');
  await unfold(form, 'More detail');
  await unfold(form, 'Market prices');
  await field(form, 'Change of the midday price').fill('-100');
  const study = await saved(page);
  expect(study.tariff).toEqual({ middayPriceChange: -1 });
  await expectNativeFigures(page, study);
  await field(form, 'Selling price').fill('0.08');
  await expect(form).not.toContainText('the market price of its hour');
});

test('an odd offer is queried in plain words', async ({ page }) => {
  await field(offerForm(page, 'Offer A'), 'Size').fill('13');
  await expect(page.locator('liakada-verdict')).toContainText(
    'Offer A needs changing before you sign. 13 kWp is above the 10.8 kW',
  );
  await expect(page.getByRole('article', { name: 'Offer A' })).toContainText(
    'At €531 a kWp it is oddly cheap',
  );
});

test("the size map follows the visitor's own prices", async ({ page }) => {
  await unfold(page, 'The best size and direction');
  const map = page.locator('liakada-size-map');
  await map.scrollIntoViewIfNeeded();
  await expect(map).toContainText('the best is about');
  await unfold(map, 'Use my own prices');
  await field(map, 'Fixed part of the price').fill('90000');
  await expect(map).toContainText('no size pays');
  await expect(map).toContainText('Prices used: €90,000');
});

test('the page answers while the size map works, and the map can be cancelled', async ({
  page,
}) => {
  // The worker's script is held back, so that the job is sure to be under way.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.context().route('**/study-worker-*.js', (route) => held.then(() => route.continue()));
  await page.reload();
  await unfold(page, 'The best size and direction');
  const map = page.locator('liakada-size-map');
  await field(offerForm(page, 'Offer B'), 'Price with VAT').fill('4000');
  await expect(figure(page, 'price', 1)).toHaveText('€4,000');
  await map.scrollIntoViewIfNeeded();
  await expect(map.getByRole('progressbar')).toBeVisible();
  await map.getByRole('button', { name: 'Cancel' }).click();
  await expect(map).toContainText('Cancelled');
  release();
  await map.getByRole('button', { name: 'Try again' }).click();
  await expect(map).toContainText('the best is about');
  // One answers what is typed, and the cancelled one has made way for another.
  expect(page.workers()).toHaveLength(2);
});
