import { expect } from '@playwright/test';
import { encodeStudy } from '../../web/study/saving/link.ts';
import { button, field, saved, test, unfold } from './support.js';

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

test('a weekend cabin is sized on a phone, from nothing', async ({ page }) => {
  await page.goto('./#view=off-grid');
  const view = page.locator('liakada-off-grid');
  const shown = (name) => view.locator(`[data-figure=${name}]`);
  await view.getByRole('combobox', { name: 'Nearest town' }).fill('Kalamata');
  await page.getByRole('option', { name: 'Kalamata' }).first().tap();
  await view.getByRole('button', { name: 'At weekends' }).tap();
  for (const name of ['Lights', 'Fridge', 'Water pump']) await button(view, `Add: ${name}`).tap();

  // The pump starts at 3 × 750 W beside the fridge's 100 W, and an inverter gives twice its rating.
  await expect(shown('inverter')).toHaveText('1.5 kW');
  await view.getByRole('button', { name: 'see the system' }).tap();
  await expect(view.getByRole('heading', { name: 'Panels and a battery suit' })).toBeInViewport();
  await expect(shown('darkDays')).toHaveText(/^[01] a year$/);
  // 104 days of 0.225 + 0.84 + 0.375 kWh, and 0.48 for the inverter.
  await expect(view).toContainText('on 104 days a year, and the home uses 200 kWh');
  await expect(view.getByRole('columnheader', { name: 'By worst month' })).toBeHidden();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  // The fridge and the inverter add 1.32 kWh on each of the other 261 days.
  await view.getByRole('checkbox', { name: 'Stays on while you are away' }).check();
  await expect(view).toContainText('the home uses 544 kWh');

  await expect(view.locator('[data-grid]')).toContainText('The grid loses if connecting costs');
  await field(view, 'Connection price').fill('300');
  await expect(view.getByRole('heading', { name: 'the grid costs least' })).toBeVisible();
  await field(view, 'Connection price').fill('9000');
  await expect(view.locator('[data-grid]')).toContainText('At €9,000, it loses.');

  await unfold(view, 'The textbook methods');
  await expect(view.getByRole('columnheader', { name: 'By worst month' })).toBeVisible();
  const cost = await shown('firstCost').textContent();
  await button(view, 'Report').tap();
  await expect(view.getByRole('row', { name: 'When you are there' })).toContainText('At weekends');
  await expect(shown('firstCost')).toHaveText(cost);
  await expect(view.locator('[data-grid]')).toContainText('At €9,000, it loses.');
});

test('an appliance’s row is changed, explains a bad figure and is removed', async ({ page }) => {
  await page.goto('./#view=off-grid');
  const view = page.locator('liakada-off-grid');
  await view.getByRole('combobox', { name: 'Open an example' }).selectOption('case-7');
  await field(view, 'Hours a day: Mixer').fill('25');
  await expect(view.getByRole('group', { name: 'Mixer' })).toContainText('24 h');
  await expect(view.getByRole('alert')).toContainText('Hours a day: Mixer');
  await field(view, 'Power: Iron').fill('2000');
  const isCutOff = (input) => input.scrollWidth > input.clientWidth;
  expect(await field(view, 'Power: Iron').evaluate(isCutOff)).toBe(false);
  await button(view, 'Remove: Mixer').tap();
  await expect(view.getByRole('alert')).toHaveCount(0);
  // A button pressed before the key has its answer.
  await field(view, 'Power: Lights').evaluate(
    (input, pick) => {
      input.value = '30';
      input.dispatchEvent(new Event('input'));
      pick.click();
    },
    await button(view, 'Add: Phones').elementHandle(),
  );
  const { appliances } = (await saved(page)).offGrid;
  expect(appliances.slice(-4).map(({ watts }) => watts)).toEqual([2000, 30, 100, 20]);
});

test('a cabin in another town leaves the household where it is', async ({ page }) => {
  const home = { site: { place: 'gr/athens' }, offers: [{ price: 6000, arrays: [{ kwp: 5 }] }] };
  const view = page.locator('liakada-off-grid');
  // A new cabin, and then one that was saved without a place of its own.
  for (const offGrid of [undefined, { appliances: [{ watts: 40, hours: 5 }] }]) {
    await page.goto('about:blank');
    await page.goto(`./#view=off-grid&study=${await encodeStudy({ ...home, offGrid })}`);
    await expect.poll(async () => (await saved(page)).site).toEqual(home.site);
    if (!offGrid) await view.getByRole('button', { name: 'At weekends' }).tap();
    await view.getByRole('combobox').first().fill('Kalamata');
    await page.getByRole('option', { name: 'Kalamata' }).first().tap();
    await expect
      .poll(() => saved(page))
      .toMatchObject({ site: home.site, offGrid: { place: 'gr/kalamata' } });
  }
});
