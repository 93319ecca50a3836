import { expect } from '@playwright/test';
import { engine, readJson } from '../api/support.js';
import { field, figure, openExample, test, unfold } from './support.js';

const said = (page, name) => page.locator(`[data-figure="${name}"]`);

async function describeRoof(page) {
  await openExample(page);
  await page.getByRole('button', { name: 'Tools', exact: true }).click();
  await page.getByRole('button', { name: 'Describe the roof' }).click();
  return page.locator('liakada-roof');
}

test('a chimney makes a loss appear, which changes the optimiser verdict and the comparison', async ({
  page,
}) => {
  const roof = await describeRoof(page);
  await expect(said(page, 'shade')).toHaveText('Near shade takes nothing to speak of.');
  const before = await figure(page, 'annualKwh', 0).textContent();
  await field(roof, 'Front to back').fill('4');
  await field(roof, 'Optimisers add').fill('50');
  await expect(said(page, 'optimisers')).toHaveText('Optimisers are not worth their price');

  await roof.getByRole('button', { name: 'Chimney, tree or building' }).click();
  await field(roof, 'Height').fill('3');
  await expect(said(page, 'shade')).toContainText(/shade takes [1-9]/);
  await expect(said(page, 'optimisers')).toHaveText('Optimisers are worth their price');
  await expect(figure(page, 'annualKwh', 0)).not.toHaveText(before);
});

test('an obstacle moves by keyboard and by dragging', async ({ page }) => {
  const roof = await describeRoof(page);
  await roof.getByRole('button', { name: 'Chimney, tree or building' }).click();
  const chimney = roof.getByRole('button', { name: /^Chimney, \d/ });
  await chimney.press('Shift+ArrowRight');
  await expect(field(roof, 'From the left edge')).toHaveValue('6');
  await chimney.dragTo(roof.locator('svg.plan'));
  await expect(field(roof, 'From the left edge')).toHaveValue('5');
  await expect(field(roof, 'From the front')).toHaveValue('3');
});

test('a covered cell and a measured curve get their verdicts', async ({ page }) => {
  const roof = await describeRoof(page);
  await unfold(roof, 'cover a cell');
  await expect(roof.locator('liakada-cover').getByRole('status').first()).toContainText(
    'The glass over the cell',
  );
  await unfold(roof, 'meet its label');
  const check = roof.getByRole('button', { name: 'Check', exact: true });
  await field(roof, 'Measured points').fill('0 7.983\n17.43 x');
  await check.click();
  await expect(roof.getByText('Measured points: line 2 cannot be read.')).toBeVisible();
  await field(roof, 'Measured points').fill('0 7.983\n17.43 7.92\n28.98 7.44\n32.57 5.31\n36.45 0');
  await check.click();
  // The module-health study measured 215.6 W.
  await expect(roof.getByText(/falls short.*215\.6 W/)).toBeVisible();
  await roof.getByRole('textbox', { name: /from a level sensor/ }).fill('700 150');
  await check.click();
  await expect(roof.getByText('Give the day and time')).toBeVisible();
  await roof.getByLabel('When it was read').fill('2025-06-21T14:00');
  await check.click();
  const sweep = { volts: [0, 17.43, 28.98, 32.57, 36.45], amps: [7.983, 7.92, 7.44, 5.31, 0] };
  const { shareOfLabel } = await engine.checkModule(readJson('data/examples/three-offers.json'), {
    sweep,
    sky: { day: 172, hour: 14, beam: 700, diffuse: 150 },
  });
  await expect(roof.getByText(`${(100 * shareOfLabel).toFixed(1)}% of what`)).toBeVisible();
});
