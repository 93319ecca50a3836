/** What is typed, and what is about to be pressed, stay as they are while answers arrive. */
import { expect } from '@playwright/test';
import {
  button,
  field,
  figure,
  offerForm,
  openExample,
  openGroup,
  saved,
  test,
  unfold,
} from './support.js';

/** Holds back every job until the function that it returns is called. */
async function holdJobs(page) {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const released = new Promise((resolve) => (window.releaseJobs = resolve));
    Worker.prototype.postMessage = function (order) {
      void released.then(() => postMessage.call(this, order));
    };
  });
  return () => page.evaluate(() => window.releaseJobs());
}

const top = async (locator) => (await locator.boundingBox()).y;

test.beforeEach(({ page }) => openExample(page));

test('a button pressed before a key is answered acts on what was typed', async ({ page }) => {
  const offer = offerForm(page, 'Offer A');
  await page.locator('liakada-app').evaluate(({ store }) => {
    const evaluator = store.engine;
    return store.start({
      evaluate: (project, circumstances) =>
        circumstances.isTyped ? new Promise(() => {}) : evaluator.evaluate(project, circumstances),
    });
  });
  await field(offer, 'Price with VAT').fill('4321');
  await button(page, 'Duplicate Offer A').click();
  expect((await saved(page)).offers.at(-1).price).toBe(4321);

  await unfold(offer, 'More detail');
  await unfold(offer, 'Panels and mounting');
  await field(offer, 'Tilt').fill('17');
  await offer.locator('liakada-arrays-form .add').press('Enter');
  expect((await saved(page)).offers[0].arrays).toMatchObject([{ tilt: 17 }, {}]);
});

test('a field stays put while the verdict beside it changes height', async ({ page }) => {
  const price = field(offerForm(page, 'Offer A'), 'Price with VAT');
  await price.fill('20000');
  await expect(figure(page, 'price', 0)).toHaveText('€20,000');
  await expect(page.getByText('The size, battery and price on')).toBeVisible();
  await price.evaluate((input) => input.scrollIntoView({ block: 'center' }));
  await price.focus();
  const before = await top(price);
  await price.fill('400');
  await expect(page.locator('liakada-verdict')).toContainText('oddly cheap');
  expect(await top(price)).toBe(before);
});

test('the card of financing has its height before its figures come', async ({ page }) => {
  const release = await holdJobs(page);
  await openGroup(page, 'money');
  const card = page.locator('liakada-financing');
  await card.scrollIntoViewIfNeeded();
  await expect(card.locator('.computed')).toHaveAttribute('aria-busy', 'true');
  const { height } = await card.boundingBox();
  await release();
  await expect(card.getByRole('table')).toBeVisible();
  expect((await card.boundingBox()).height).toBe(height);
});
