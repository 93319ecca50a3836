import { expect } from '@playwright/test';
import { plainHost } from './servers.js';
import { button, evaluateNatively, expectFigure, field, figure } from './support.js';
import { expectAccessible, fillRequest, PACKAGES, test } from './widget-support.js';

const town = (scope) => scope.getByRole('combobox', { name: 'Nearest town' });
const bill = (scope) => field(scope, 'A typical bill');
const heard = (page) => page.evaluate(() => window.heard);
const PATRAS = { place: 'gr/patras' };

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('a visitor taps from nothing to a received request', async ({ page, embed, service }) => {
    const host = await embed();
    await expect(page.getByText('Give your town and your bill')).toBeVisible();
    await expectAccessible(page);
    await town(page).tap();
    await page.keyboard.type('Patr');
    await page.getByRole('option', { name: /^Patras/, selected: true }).tap();
    await expect(page.getByText('Give your bill or your kWh')).toBeVisible();
    await expect(page.getByRole('article')).toHaveCount(0);
    await bill(page).tap();
    await page.keyboard.type('120');

    // The figures are those of the native engine.
    const { offers, ranking, tied } = evaluateNatively({
      site: PATRAS,
      consumption: { bill: { amount: 120 } },
      offers: PACKAGES,
    });
    for (const [index, { money }] of offers.entries())
      await expectFigure(figure(page, 'npv', index), Math.abs(money.npv), 100);
    // The packages rise in price, and the cheapest of a tie is marked.
    const marked = page.getByRole('article').filter({ hasText: 'for your home' });
    await expect(marked.getByRole('heading')).toHaveText([
      PACKAGES[Math.min(ranking[0], ...tied)].name,
    ]);
    await expect(page.getByRole('textbox')).toHaveCount(1);

    await button(page, 'Request Home 5').tap();
    await button(page, 'Send the request').tap();
    await expect(field(page, 'Your name')).toBeFocused();
    await expect(page.getByText('Give a phone or an email')).toBeVisible();
    await expectAccessible(page);
    await field(page, 'Your name').fill('Δοκιμή & Σία');
    await field(page, 'Email').fill('visitor@example.com');
    await button(page, 'Send the request').tap();
    await expect(page.getByRole('checkbox')).toBeFocused();
    await expect(page.getByRole('link', { name: 'Privacy policy' })).toHaveAttribute(
      'href',
      `${host.origin}/privacy`,
    );
    await page.getByRole('checkbox').tap();
    expect([service.posts, await heard(page)]).toEqual([[], []]);
    await button(page, 'Send the request').tap();
    await expect(page.getByText('Your request was sent.')).toBeVisible();
    expect(service.posts).toMatchObject([
      {
        method: 'POST',
        type: expect.stringContaining('application/x-www-form-urlencoded'),
        accept: 'application/json',
        fields: {
          name: 'Δοκιμή & Σία',
          email: 'visitor@example.com',
          package: 'Home 5',
          price: '6900',
          currency: 'EUR',
          place: 'Patras',
          consent: 'yes',
        },
      },
    ]);
    const { message, link } = service.posts[0].fields;
    expect(message).toContain('Home 5 (5 kWp), at €6,900');
    expect(await heard(page)).toMatchObject([
      { offer: 1, link, visitor: { name: 'Δοκιμή & Σία' } },
    ]);
    await page.goto(link);
    await expect(page.getByText('€6,900').first()).toBeAttached();
  });

  for (const [language, theme, label] of [
    ['en', 'light', 'A typical bill'],
    ['el', 'dark', 'Λογαριασμός'],
  ])
    test(`three packages and a long name stay under 2,200 px: ${language}, ${theme}`, async ({
      page,
      embed,
    }) => {
      const brand = 'Ηλεκτρομηχανολογικεςφωτοβολταικεςεγκαταστασεις Δυτικής Ελλάδας ΙΚΕ';
      await embed({ ...PATRAS, language, theme, brand, accent: '#ffcc00' });
      await field(page, label).fill('250');
      await expect(page.getByRole('article')).toHaveCount(3);
      expect((await page.locator('liakada-calculator').boundingBox()).height).toBeLessThan(2200);
      await page.getByRole('article').getByRole('button').first().tap();
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
});

test('a visitor needs only the keyboard, and a second press posts nothing', async ({
  page,
  embed,
  service,
}) => {
  const { keyboard } = page;
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  let release;
  service.reply = { held: new Promise((resolve) => (release = resolve)) };
  await embed({ 'lead-url': `${service.url}#access_key=abc` });
  await expect(town(page)).toBeVisible();
  await press('Tab');
  await keyboard.type('Patras');
  await expect(page.getByRole('option', { name: /^Patras/ })).toBeVisible();
  await press('Enter', 'Tab', 'Tab');
  await keyboard.type('120');
  await expect(page.getByText('You pay about €1,400 a year')).toBeVisible(); // 12 × 120
  await press('Tab', 'Tab', 'Tab', 'Enter');
  await expect(field(page, 'Your name')).toBeFocused();
  await keyboard.type('Test Visitor');
  await press('Tab');
  await keyboard.type('2100000000');
  await press('Tab', 'Tab', 'Space', 'Tab', 'Tab', 'Enter', 'Enter');
  await expect.poll(() => service.posts.length).toBe(1);
  await press('Enter');
  await expect(page.getByText('Your request was sent.')).toHaveCount(0);
  release();
  await expect(page.getByRole('status').filter({ hasText: 'was sent' })).toBeFocused();
  expect(service.posts).toMatchObject([{ fields: { package: 'Home 3', access_key: 'abc' } }]);
  expect(service.posts[0].fields).not.toHaveProperty('email');
});

test('a failure keeps what was typed and offers another way', async ({ page, embed, service }) => {
  await embed({ ...PATRAS, contact: 'sales@solar.example' });
  await bill(page).fill('120');
  await fillRequest(page, 'Home 5');
  const failures = [
    [{ status: 500 }, 'did not go through'],
    [{ cors: false }, 'could not confirm'],
    [{ body: '{"success":"false"}' }, 'did not go through'],
    [{ body: '<!DOCTYPE html><title>Are you a robot?</title>' }, 'could not confirm'],
    [{ body: '{"errors":[{"message":"No such form"}]}' }, 'did not go through'],
  ];
  for (const [reply, words] of failures) {
    service.reply = reply;
    await button(page, /^(Send the request|Try again)$/).click();
    await expect(page.getByRole('alert')).toContainText(words);
    await expect(field(page, 'Phone')).toHaveValue('+30 210 000 0000');
  }
  await expect(page.getByRole('alert').getByRole('link')).toHaveAttribute(
    'href',
    /^mailto:sales@solar\.example\?.*Test%20Visitor/,
  );
  service.reply = { body: '{"errors":[],"error":null}' };
  await button(page, 'Try again').click();
  await expect(page.getByText('Your request was sent.')).toBeVisible();
  expect(service.posts).toHaveLength(failures.length + 1);
  expect(new Set(service.posts.map(({ fields }) => fields.request_id)).size).toBe(1);
  expect(await heard(page)).toHaveLength(1);
});

test('prices for each kWp and kWh size a system', async ({ page, embed, service }) => {
  await embed({
    ...PATRAS,
    packages: undefined,
    'price-per-kwp': 1000,
    'price-per-kwh': 500,
    'fixed-price': 800,
  });
  await bill(page).fill('150');
  await expect(page.getByRole('article')).toHaveCount(2);
  const card = page.getByRole('article').filter({ hasText: 'battery' });
  await fillRequest(card, await card.getByRole('heading').textContent());
  await button(page, 'Send the request').click();
  await expect(page.getByText('Your request was sent.')).toBeVisible();
  const { price, kwp, battery_kwh: kwh } = service.posts[0].fields;
  expect(Number(price)).toBeCloseTo(800 + 1000 * kwp + 500 * kwh);

  await embed({ ...PATRAS, packages: undefined, 'price-per-kwp': 1000 });
  await bill(page).fill('150');
  await expect(page.getByRole('article')).toHaveCount(1);
  const size = /[\d.]+/.exec(await page.getByRole('article').getByRole('heading').textContent())[0];
  await expectFigure(figure(page, 'price', 0), 1000 * size, 1);
});

test('a placeholder price is asked for, and a town cannot change the currency', async ({
  page,
  embed,
}) => {
  await embed({ preset: 'de-surplus' });
  await town(page).fill('Berlin');
  await page
    .getByRole('option', { name: /Germany/ })
    .first()
    .click();
  await bill(page).fill('120');
  await expect(page.getByText('Give the price of a kWh')).toBeVisible();
  await expect(page.getByRole('article')).toHaveCount(0);
  await field(page, 'What a kWh costs you, all included').fill('0.33');
  await expect(figure(page, 'price', 1)).toHaveText('€6,900');
  await town(page).fill('London');
  await page
    .getByRole('option', { name: /United Kingdom/ })
    .first()
    .click();
  await expect(page.getByText('another currency')).toBeVisible();
  await expect(page.getByRole('article')).toHaveCount(0);
});

for (const mode of ['packages', undefined])
  test(`unreadable packages show no price: ${mode ?? 'full'} mode`, async ({ page, embed }) => {
    for (const packages of ['[{oops', '[]', '[{"name":"A"}]', '[{"price":1,"arrays":"x"}]']) {
      await embed({ ...PATRAS, mode, packages });
      await expect(page.getByText('cannot be shown')).toBeVisible();
      await expect(page.getByText(/€\d/)).toHaveCount(0);
    }
  });

test("the full calculator's request carries the installer's price", async ({
  page,
  embed,
  service,
}) => {
  await embed({ ...PATRAS, mode: undefined });
  await fillRequest(page, 'Home 5');
  await page
    .locator('liakada-calculator')
    .evaluate(({ store }) => store.set({ 'offers[1].price': 1000, currency: 'GBP' }));
  await expect(page.getByText('£1,000').first()).toBeAttached();
  await button(page, 'Request Home 5').click();
  await button(page, 'Send the request').click();
  await expect(page.getByText('Your request was sent.')).toBeVisible();
  expect(service.posts).toMatchObject([{ fields: { price: '6900', currency: 'EUR' } }]);
  expect((await heard(page))[0].project.offers[1].price).toBe(6900);

  // Another's quotation is not the installer's to supply.
  await page
    .locator('liakada-calculator')
    .evaluate(({ store }) => store.addOffer({ price: 3210, arrays: [{ kwp: 3 }] }));
  await expect(figure(page, 'price', 3)).toContainText('3,210');
  await expect(button(page, 'Request Offer D')).toHaveCount(0);
});

test("through the loader's frame, a request is posted once and the page hears of it", async ({
  page,
  embed,
  service,
}) => {
  const site = await plainHost();
  const host = await embed(PATRAS, site.url);
  const frame = page.frameLocator('iframe');
  await bill(frame).fill('120');
  await fillRequest(frame, 'Home 3');
  await expect(frame.getByRole('link')).toHaveAttribute('href', `${host.origin}/privacy`);
  await button(frame, 'Send the request').click();
  await expect(frame.getByText('Your request was sent.')).toBeVisible();
  expect(service.posts).toMatchObject([{ fields: { price: '4200' } }]);
  await expect.poll(() => heard(page)).toMatchObject([{ visitor: { name: 'Test Visitor' } }]);
  site.stop();
});

test('a bad or emptied field holds the figures back, and the kWh can stand for the bill', async ({
  page,
  embed,
}) => {
  await embed(PATRAS);
  const status = page.getByRole('status');
  for (const text of ['much', '-5', '1']) {
    await bill(page).fill('120');
    await expect(status).toContainText('You pay about €1,400');
    await bill(page).fill(text);
    await expect(bill(page)).toHaveAttribute('aria-invalid', 'true');
    await expect(status).toContainText('Correct the marked field');
  }
  await bill(page).fill('');
  await expect(status).toContainText('Give your bill');
  await page.getByLabel('It covers').selectOption('2');
  await bill(page).fill('120');
  await expect(status).toContainText('You pay about €720'); // 6 × 120
  await button(page, 'I know my yearly kWh').click();
  await expect(status).toContainText('Give your bill');
  await field(page, 'Electricity used in a year').fill('4000');
  await page.getByLabel('Your roof faces').selectOption('270');
  const { offers } = evaluateNatively({
    site: PATRAS,
    consumption: { annualKwh: 4000 },
    offers: [{ ...PACKAGES[0], arrays: [{ kwp: 3, azimuth: 270 }] }],
  });
  await expectFigure(figure(page, 'payback', 0), offers[0].money.paybackYears, 0.1);
});

test('a lone package is not called the best', async ({ page, embed }) => {
  await embed({ place: 'gr/patras', packages: JSON.stringify(PACKAGES.slice(0, 1)) });
  await bill(page).fill('120');
  await expect(page.getByText('Home 3 would pay off')).toBeVisible();
  await expect(page.getByText('Best for your home')).toHaveCount(0);
});
