/** The verdict and the cards, as a household reads them. */
import { expect } from '@playwright/test';
import { encodeStudy } from '../../web/study/saving/link.ts';
import {
  evaluateNatively,
  field,
  figure,
  offerForm,
  openExample,
  test,
  unfold,
} from './support.js';

const home = { site: { place: 'gr/chania' }, consumption: { annualKwh: 6000 } };
const openStudy = async (page, study) => page.goto(`./#study=${await encodeStudy(study)}`);
const amounts = (text) =>
  [...text.matchAll(/(−?)€([\d,]+)/g)].map(
    ([, minus, digits]) => (minus ? -1 : 1) * Number(digits.replaceAll(',', '')),
  );

for (const language of ['en', 'el']) {
  test(`${language}: a phone shows the closed answer in under 3,000 px`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await openExample(page, `./#example&lang=${language}`);
    await expect(page.locator('liakada-verdict .likely')).toContainText('%');
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(3000);
  });
}

test('figures that describe one thing agree as they are shown', async ({ page }) => {
  await openExample(page);
  const verdict = page.locator('liakada-verdict');
  const shown = async (locator) => amounts(await locator.innerText());
  const [[gainOfA], [gain], [income], [, lead], [before, after, largeGain]] = await Promise.all(
    [
      figure(page, 'npv', 0),
      figure(page, 'npv', 1),
      figure(page, 'firstYear', 1),
      verdict.getByText('better off'),
      verdict.locator('dl'),
    ].map(shown),
  );
  expect([lead, largeGain, before - after]).toEqual([gain - gainOfA, gain, income]);

  await unfold(page, 'Your electricity and your bill');
  await expect(page.locator('liakada-bill tbody tr').last()).toContainText('Total');
  const column = (await page.locator('liakada-bill td:last-child').allInnerTexts()).flatMap(
    amounts,
  );
  expect([column.pop(), column.reduce((sum, line) => sum + line)]).toEqual([after, after]);
  await page.locator('liakada-days').scrollIntoViewIfNeeded();
  await expect(page.locator('liakada-days')).toContainText(
    /You use 19 kWh a day: 4\d% from the panels and 5\d% from the grid/,
  );
});

test('on a phone the inputs open from a heading, and typing changes the verdict', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openExample(page);
  await expect(field(page, 'Price with VAT')).toHaveCount(0);
  await page.getByRole('button', { name: 'Change your details' }).click();
  await field(offerForm(page, 'Offer A'), 'Price with VAT').fill('4000');
  await expect(page.locator('liakada-verdict')).toContainText('Offer A is the best buy.');
});

test('a losing offer is told what price to ask for, at which it does match', async ({ page }) => {
  const offers = [6900, 4700].map((price, i) => ({ price, arrays: [{ kwp: 5 - i }] }));
  await openStudy(page, { ...home, offers });
  const card = page.getByRole('article', { name: 'Offer A' });
  await unfold(card, 'What to ask');
  const [price] = amounts(await card.getByText('Could you come down to').innerText());
  const matched = evaluateNatively({ ...home, offers: [{ ...offers[0], price }, offers[1]] });
  const [mine, best] = matched.offers.map(({ money }) => money.npv);
  expect(mine - best).toBeGreaterThanOrEqual(0);
  expect(mine - best).toBeLessThan(10);
});

test('a loss, and a price that is only our guess, stand in the verdict', async ({ page }) => {
  const verdict = page.locator('liakada-verdict');
  await openStudy(page, { ...home, offers: [{ price: 20000, arrays: [{ kwp: 4 }] }] });
  await expect(verdict).toContainText(/Offer A does not pay[^]*Never[^]*Loss over 25 years/);
  await expect(verdict).not.toContainText('margin is thin');
  // Priced 100 above what it earns, the offer loses, but about half of the futures gain.
  const priced = (price) => ({ ...home, offers: [{ price, arrays: [{ kwp: 4 }] }] });
  const { npv } = evaluateNatively(priced(5000)).offers[0].money;
  await openStudy(page, priced(Math.round(5100 + npv)));
  await expect(verdict).toContainText(/does not pay[^]*end up better off is [3-6]\d%/);
  await openStudy(page, priced(Math.round(4900 + npv)));
  await expect(verdict).toContainText('Offer A only just pays.');
  // A price that has lost a nought.
  await openStudy(page, priced(520));
  await expect(verdict).toContainText('oddly cheap');
  const weather = { latitude: 45, longitude: 8, monthlyGhi: Array(12).fill(60) };
  await openStudy(page, { ...priced(5000), weather });
  await expect(verdict).toContainText('used instead of your town');
  await openStudy(page, {
    ...home,
    site: { place: 'au/sydney' },
    preset: 'generic',
    currency: 'AUD',
    tariff: { importPrice: 0.35, exportPrice: 0.05 },
  });
  await expect(verdict).toContainText(/Ask for about [\d.]+ kWp[^]*only our guess/);
});
