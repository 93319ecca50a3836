import { expect } from '@playwright/test';
import { field, figure, offerForm, openExample, test, unfold } from './support.js';

test.beforeEach(({ page }) => openExample(page));

for (const [label, text, explanation] of [
  ['Price with VAT', 'lots', /Type a number/],
  ['Price with VAT', '-5', /at least 0\s€/],
  ['Price with VAT', '', /Fill this in/],
  ['Size', '', /Fill this in/],
  ['Tilt', '120', /between 0 and 90°/],
]) {
  test(`${label} "${text}" is explained, and the last result stays as stale`, async ({ page }) => {
    const input = field(page, label).first();
    const good = await input.inputValue();
    const npv = await figure(page, 'npv', 0).textContent();
    await input.fill(text);
    await expect(input).toHaveAccessibleDescription(explanation);
    await expect(input).toHaveAttribute('aria-invalid', 'true');
    await expect(page.locator('liakada-verdict')).toHaveJSProperty('stale', true);
    await expect(figure(page, 'npv', 0)).toHaveText(npv);
    await input.fill(good);
    await expect(page.locator('liakada-verdict')).toHaveJSProperty('stale', false);
  });
}

test('a rate shows its default and its limits in percent', async ({ page }) => {
  await unfold(page, 'Years, rates');
  const rate = field(page, 'Discount rate');
  await expect(rate).toHaveAttribute('placeholder', '4.5');
  await rate.fill('450');
  await expect(rate).toHaveAccessibleDescription(/between -20 and 100%/);
});

test('an error in a closed section opens it', async ({ page }) => {
  const offer = offerForm(page, 'Offer A');
  await unfold(offer, 'More detail');
  await unfold(offer, 'Price, loan');
  await offer.getByRole('checkbox', { name: 'loan' }).check();
  await field(offer, 'Amount borrowed').fill('5000');
  await unfold(offer, 'More detail');
  await field(offer, 'Price with VAT').fill('4000');
  await expect(field(offer, 'Amount borrowed')).toBeVisible();
  await expect(field(offer, 'Amount borrowed')).toHaveAttribute('aria-invalid', 'true');
});

test('an unknown town is explained, and Escape brings back the last', async ({ page }) => {
  const town = page.getByRole('combobox', { name: 'Nearest town' });
  await town.fill('qzqzqz');
  await expect(town).toHaveAccessibleDescription(/No such town/);
  await town.press('Escape');
  await expect(town).toHaveValue('Chania');
});
