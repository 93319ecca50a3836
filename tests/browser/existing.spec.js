// The expected figures are the native engine's for the same study.
import { expect } from '@playwright/test';
import { button, evaluateNatively, field, openGroup, saved, test } from './support.js';

test('an owner of panels learns what a battery alone earns, and keeps the study', async ({
  page,
}) => {
  await page.goto('./');
  await page.getByRole('combobox', { name: 'Nearest town' }).fill('Patra');
  await page.getByRole('option', { name: 'Patras' }).first().click();
  await button(page, 'Continue').click();
  await field(page, 'A typical bill').fill('60');
  await page.getByRole('checkbox', { name: 'I already have panels' }).check();
  await button(page, 'Continue').click();
  await expect(field(page, 'Your panels')).toBeFocused();
  await field(page, 'Your panels').fill('5');
  await field(page, 'Their age').fill('4');
  await button(page, 'Continue').click();
  await field(page, 'Battery').fill('10');
  await field(page, 'Price with VAT').fill('4200');
  await button(page, 'See the answer').click();

  const verdict = page.locator('liakada-verdict');
  await expect(verdict).toContainText('older contract');
  await expect(page).toHaveTitle(/Patras/);
  await page.reload();
  await expect(page.locator('liakada-offer-cards')).toContainText(
    'Battery of 10 kWh, no new panels',
  );
  const study = await saved(page);
  expect(study.offers).toEqual([{ price: 4200, battery: { kwh: 10 } }]);
  const { bill } = evaluateNatively(study).offers[0];
  expect(bill.before).toBeCloseTo(720, 0);
  await openGroup(page, 'electricity');
  await expect(page.locator('liakada-bill')).toContainText(/Total\s*€720/);
  await expect(page.locator('liakada-bill')).toContainText('In a power cut');
  await openGroup(page, 'sureness');
  await page.locator('liakada-risk').scrollIntoViewIfNeeded();
  await expect(page.locator('liakada-risk')).toContainText('Chance of a loss');
  await expect(page.locator('liakada-risk')).not.toContainText('kWh');
  await openGroup(page, 'size');
  await expect(page.locator('liakada-no-panels')).toContainText('adds no panels');
});
