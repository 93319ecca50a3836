import { expect } from '@playwright/test';
import { figure, openExample, test } from './support.js';

test('a small town is found, chosen and answered for without the pack of all towns', async ({
  page,
  context,
}) => {
  await openExample(page);
  const loaded = [];
  context.on('request', (request) => loaded.push(request.url()));
  const before = await figure(page, 'annualKwh', 0).textContent();
  const town = page.getByRole('combobox', { name: 'Nearest town' });
  await town.clear();
  await town.pressSequentially('Γλυφάδα');
  await page.getByRole('option', { name: /^Glyfáda/ }).click();
  await expect(figure(page, 'annualKwh', 0)).not.toHaveText(before);
  await expect(page.locator('liakada-verdict .outdated')).toHaveCount(0);
  const towns = new Set(loaded.filter((url) => /towns.*\.txt$/.test(url)));
  expect([...towns]).toEqual([expect.stringMatching(/towns-\d+-[\w-]{8}\.txt$/)]);
});

test('towns of one name can be told apart', async ({ page }) => {
  await openExample(page, './#lang=el');
  const town = page.getByRole('combobox', { name: /πόλη/i });
  const listed = page.locator('liakada-search-field').getByRole('option');
  await town.fill('Ηράκλειο');
  await expect(listed).toHaveText([/Ηράκλειο\s+Ελλάδα/, /Ηράκλειο\s+Αττική, Ελλάδα/]);
  await town.fill('Langen');
  await expect(listed.first()).toHaveText(/Langen\s+Γερμανία \(5\d\.\d°, 8\.\d°\)/);
});
