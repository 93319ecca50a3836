import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { test as plainTest, expect } from '@playwright/test';

const NATIVE = fileURLToPath(new URL('../../build/native/liakada_native', import.meta.url));

/** Playwright's `test`, failing on any exception that the page does not catch. */
export const test = plainTest.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export function evaluateNatively(project) {
  return JSON.parse(execFileSync(NATIVE, ['evaluate'], { input: JSON.stringify(project) })).value;
}

export const figure = (page, name, offer) =>
  page.locator(`[data-figure="${name}"][data-offer="${offer}"]`).first();

export const offerForm = (page, name) =>
  page.locator('liakada-offer-form').getByRole('group', { name, exact: true });

export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });

export const unfold = (scope, label) => scope.locator('summary', { hasText: label }).click();

export async function openExample(page, address = './') {
  await page.goto(address);
  await expect(figure(page, 'npv', 0)).toBeVisible();
}

/** Waits until an English page shows `value`, give or take the rounding to `step`. */
export async function expectFigure(locator, value, step) {
  const distance = async () => {
    const text = (await locator.textContent()).replace('−', '-').replace(/[€,]/g, '');
    return Math.abs(Number(/-?\d+(\.\d+)?/.exec(text)?.[0]) - value);
  };
  await expect.poll(distance).toBeLessThanOrEqual(step / 2);
}

export async function expectNativeFigures(page, project) {
  for (const [index, { money, energy }] of evaluateNatively(project).offers.entries()) {
    await expectFigure(figure(page, 'npv', index), money.npv, 100);
    await expectFigure(figure(page, 'irr', index), money.irr * 100, 0.1);
    await expectFigure(figure(page, 'payback', index), money.paybackYears, 0.1);
    await expectFigure(figure(page, 'annualKwh', index), energy.annualKwh, 10);
  }
}
