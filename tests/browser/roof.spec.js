import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { engine, readJson } from '../api/support.js';
import { button, field, figure, openExample, saved, test, unfold } from './support.js';

const said = (page, name) => page.locator(`[data-figure="${name}"]`);
const roofOf = async (page) => (await saved(page)).roof;
const answered = (page) => expect(page.locator('.outcome')).toHaveAttribute('aria-busy', 'false');

async function describeRoof(page, shape = 'One slope') {
  await openExample(page);
  await button(page, 'Tools').click();
  // By keyboard, since a click can miss while the page above is still being filled in.
  await button(page, shape).press('Enter');
  return page.locator('liakada-roof');
}

/** With a finger, by pixels. */
async function swipe(page, target, right, down) {
  await target.scrollIntoViewIfNeeded();
  const box = await target.boundingBox();
  const session = await page.context().newCDPSession(page);
  const at = (share) => [
    { x: box.x + box.width / 2 + share * right, y: box.y + box.height / 2 + share * down },
  ];
  for (const [type, touchPoints] of [
    ['touchStart', at(0)],
    ['touchMove', at(0.5)],
    ['touchMove', at(1)],
    ['touchEnd', []],
  ])
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
}

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test('a flat roof gets a stair head and a taller neighbour, from nothing', async ({ page }) => {
    test.slow();
    await page.goto('./');
    await page.getByRole('combobox', { name: 'Nearest town' }).fill('Patras');
    await page.getByRole('option', { name: 'Patras' }).first().tap();
    await button(page, 'Continue').tap();
    await field(page, 'A typical bill').fill('240');
    await button(page, 'Continue').tap();
    await button(page, 'I have none yet').tap();
    await button(page, 'Tools').tap();
    await button(page, 'Flat').tap();
    await page.getByRole('button', { name: /^\+\sStair head/ }).tap();
    await page.getByRole('button', { name: /^\+\sNeighbour/ }).tap();
    await answered(page);
    const { length, obstacles } = await roofOf(page);
    expect(obstacles.map(({ kind }) => kind)).toEqual(['stair-head', 'building']);
    expect(obstacles[1].x - obstacles[1].width / 2).toBeGreaterThan(length);
    await expect(said(page, 'fit')).toContainText('panels fit.');
    await expect(said(page, 'advice')).toHaveCount(1);

    const before = await said(page, 'shade').textContent();
    await field(page.getByRole('group', { name: 'Building next door' }), 'Height').fill('15');
    await expect(said(page, 'shade')).not.toHaveText(before);
    const plan = await page.locator('svg.plan').boundingBox();
    const height = await field(page, 'Height').first().boundingBox();
    expect(height.y + height.height - plan.y).toBeLessThan(740);

    // Dragged at the house, it stops at the wall.
    await swipe(page, page.getByRole('button', { name: /^Building next door, / }), -60, 0);
    await expect.poll(async () => (await roofOf(page)).obstacles[1].x).toBe(length + 4);
    await swipe(page, button(page, 'Resize the obstacle'), 24, 0);
    await expect.poll(async () => (await roofOf(page)).obstacles[1].width).toBeGreaterThan(9);
    await button(page, 'Undo').tap();
    await button(page, 'Undo').tap();
    expect((await roofOf(page)).obstacles[1]).toEqual({ ...obstacles[1], height: 15 });
    await answered(page);
    const { violations } = await new AxeBuilder({ page }).include('liakada-app').analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);

    await button(page, '3D').tap();
    const view = page.getByRole('slider', { name: 'Slanted view of the house' });
    await swipe(page, view, 80, 0);
    await expect(view).toHaveAttribute('aria-valuenow', '70');
    const shadow = view.locator('.shadow').first();
    const atEleven = await shadow.getAttribute('d');
    await page.getByRole('slider', { name: 'Time' }).fill('9');
    await expect(shadow).not.toHaveAttribute('d', atEleven);
  });
});

test('the keyboard moves an obstacle and switches a place, and shade reaches the comparison', async ({
  page,
}) => {
  const roof = await describeRoof(page);
  await expect(said(page, 'shade')).toHaveText('Near shade takes nothing to speak of.');
  const before = await figure(page, 'annualKwh', 0).textContent();
  const places = roof.getByRole('switch');
  await places.first().press('Space');
  await expect(places.first()).not.toBeChecked();
  await expect(roof.getByRole('switch', { checked: true })).toHaveCount(11);

  await roof.getByRole('button', { name: /^\+\sTree/ }).press('Enter');
  await roof.getByRole('button', { name: /^Tree, / }).press('Shift+ArrowRight');
  await button(roof, 'Resize the obstacle').press('ArrowLeft');
  expect((await roofOf(page)).obstacles[0]).toMatchObject({ x: 0.9, width: 5.2 });
  await expect(said(page, 'shade')).toContainText(/Shade takes [1-9]/);
  await expect(figure(page, 'annualKwh', 0)).not.toHaveText(before);
});

test('the advice is taken with its button, and a neighbour stays outside a growing roof', async ({
  page,
}) => {
  const roof = await describeRoof(page, 'Flat');
  await roof.getByRole('button', { name: /^\+\sNeighbour/ }).click();
  await button(roof, 'Done').click();
  for (const name of ['Front to back', 'Along the front']) {
    await field(roof, name).selectText();
    await page.keyboard.type('20');
  }
  // The wall went 8 m to the right. The 2 m on the way did not leave the neighbour behind the house.
  expect((await roofOf(page)).obstacles[0]).toMatchObject({ x: 26.5, y: 5 });
  await field(roof, 'Along the front').fill('6');
  await field(roof, 'Front to back').fill('7');
  await expect(said(page, 'advice')).toHaveText('Ask for east-west rows');
  await answered(page);
  await button(roof, 'Use east-west rows').click();
  await expect(said(page, 'fit')).toContainText('The offer’s 11 panels fit.');
  await page.evaluate(() => (location.hash = 'view=report'));
  const assumed = page.locator('liakada-assumptions');
  await expect(assumed.getByRole('row', { name: /east-west/i }).first()).toBeVisible();
  await expect(assumed.getByRole('rowheader', { name: 'Tilt', exact: true })).toHaveCount(0);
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
