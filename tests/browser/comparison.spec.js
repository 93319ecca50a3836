import { expect } from '@playwright/test';
import {
  expectNativeFigures,
  field,
  figure,
  offerForm,
  openExample,
  test,
  unfold,
} from './support.js';

test.beforeEach(({ page }) => openExample(page));

test('two typed offers show the native engine’s figures', async ({ page }) => {
  await page.getByRole('combobox', { name: 'Nearest town' }).fill('ιεραπετρα');
  await page.getByRole('option', { name: 'Ierapetra' }).click();
  await field(page, 'Selling price').fill('0,18');
  await field(page, 'Electricity used in a year').fill('7,500');
  await page.getByRole('button', { name: 'Remove Offer C' }).click();
  await field(offerForm(page, 'Offer B'), 'Battery').fill('7.5');
  await field(offerForm(page, 'Offer A'), 'Size').fill('6.5');
  await field(offerForm(page, 'Offer A'), 'Price with VAT').fill('8,250');
  await field(offerForm(page, 'Offer B'), 'Size').fill('8');
  await field(offerForm(page, 'Offer B'), 'Price with VAT').fill('11.500,50');
  await page.getByRole('slider', { name: 'Compass' }).press('PageUp');
  await field(page, 'Tilt').fill('20');

  const roof = { tilt: 20, azimuth: 225 };
  await expectNativeFigures(page, {
    site: { place: 'gr/ierapetra' },
    tariff: { exportPrice: 0.18 },
    consumption: { annualKwh: 7500 },
    offers: [
      { price: 8250, arrays: [{ kwp: 6.5, ...roof }] },
      { price: 11500.5, battery: { kwh: 7.5 }, arrays: [{ kwp: 8, ...roof }] },
    ],
  });
});

test('the detail of an offer reaches the engine', async ({ page }) => {
  const offer = offerForm(page, 'Offer A');
  await unfold(offer, 'More detail');
  await unfold(offer, 'Panels and mounting');
  await offer.getByRole('combobox', { name: 'Panel model' }).fill('aiko a460 mah54db');
  await offer.getByRole('option', { name: 'A460-MAH54Db' }).first().click();
  await field(offer, 'Number of panels').fill('14');
  await expect(field(offer, 'Size')).toHaveAttribute('placeholder', '6.44'); // 14 × 460 W
  await unfold(offer, 'Inverter');
  await field(offer, 'Inverter power').fill('3');
  await offer.getByRole('button', { name: 'Add a different inverter' }).click();
  await field(offer, 'Inverter power').last().fill('2');
  await unfold(offer, 'Price, loan');
  await offer.getByRole('checkbox', { name: 'item by item' }).check();
  await offer.getByRole('button', { name: 'Add an item' }).click();
  await field(offer, 'Price of one').last().fill('-400');
  await offer.getByRole('checkbox', { name: 'loan' }).check();
  await field(offer, 'Amount borrowed').fill('3000');
  await field(offer, 'Interest rate').fill('7');

  await expectNativeFigures(page, {
    site: { place: 'gr/chania' },
    consumption: { annualKwh: 6000 },
    offers: [
      {
        price: 6500,
        arrays: [{ module: 'Aiko A460-MAH54Db (Neostar 2S+)', count: 14 }],
        inverters: [{ kw: 3 }, { kw: 2 }],
        loan: { amount: 3000, rate: 0.07 },
      },
    ],
  });
  await expect(figure(page, 'irr', 0)).toHaveText(/% with loan$/);
});

test('the 2011 tariff uses its own price, and the typed one comes back', async ({ page }) => {
  const scheme = page.getByRole('combobox', { name: 'Country and scheme' });
  await field(page, 'Selling price').fill('0.15');
  await scheme.selectOption('gr-rooftop-2011');
  await field(page, 'Year of connection').fill('2013');
  await expectNativeFigures(page, {
    preset: 'gr-rooftop-2011',
    site: { place: 'gr/chania' },
    tariff: { connectionYear: 2013 },
    offers: [{ price: 6900, arrays: [{ kwp: 5 }] }],
  });
  await scheme.selectOption('gr-net-billing');
  await expect(field(page, 'Selling price')).toHaveValue('0.15');
});

test('offers are removed, restored, duplicated and added', async ({ page }) => {
  await page.getByRole('button', { name: 'Remove Offer A' }).click();
  await expect(field(offerForm(page, 'Offer B'), 'Size')).toHaveValue('4');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(field(offerForm(page, 'Offer A'), 'Size')).toHaveValue('5');
  await page.getByRole('button', { name: 'Duplicate Offer B' }).click();
  await expect(figure(page, 'npv', 3)).toHaveText(await figure(page, 'npv', 1).textContent());
  await page.getByRole('button', { name: 'Add an offer' }).click();
  await expect(field(offerForm(page, 'Offer E'), 'Size')).toBeFocused();
});

test('a town brings its currency, and a roof that nobody has set faces the equator', async ({
  page,
}) => {
  const compass = page.locator('liakada-compass').getByRole('slider');
  const goToTown = async (name, currency, azimuth) => {
    await page.getByRole('combobox', { name: 'Nearest town' }).fill(name);
    await page.getByRole('option', { name }).first().click();
    await expect(offerForm(page, 'Offer A').locator('#unit').last()).toHaveText(currency);
    await expect(compass).toHaveAttribute('aria-valuenow', azimuth);
  };
  await openExample(page);
  await goToTown('Sydney', 'A$', '0');
  await goToTown('London', '£', '180');
  await goToTown('Patras', '€', '180');
  await expect(page.locator('liakada-tariff-form select').first()).toHaveValue('gr-net-billing');
  await compass.press('Home');
  await goToTown('Chicago', '$', '0');
});

test('typing is answered off the page’s thread, and its faults and grey figures follow', async ({
  page,
}) => {
  await expect(page.getByText('really is the best')).toBeVisible();
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    globalThis.sent = [];
    Worker.prototype.postMessage = function (order) {
      if (order.request.name === 'evaluate') globalThis.sent.push(order.request.project);
      postMessage.call(this, order);
    };
  });
  const price = field(offerForm(page, 'Offer A'), 'Price with VAT');
  let typed = 6000;
  await expect(async () => {
    await price.fill(String((typed += 10)));
    expect(await page.evaluate(() => globalThis.sent.length)).toBeGreaterThan(1);
  }).toPass();
  await expectNativeFigures(page, await page.evaluate(() => globalThis.sent.at(-1)));

  const size = field(offerForm(page, 'Offer A'), 'Size');
  await size.fill('-3');
  await expect(size).toHaveAttribute('aria-invalid', 'true');
  await size.fill('3');
  await expect(size).toHaveAttribute('aria-invalid', 'false');
  const kwhPrice = field(page, 'What a kWh costs you, all included');
  const before = await kwhPrice.getAttribute('placeholder');
  await field(page, 'Electricity used in a year').fill('30000');
  await expect(kwhPrice).not.toHaveAttribute('placeholder', before);
});
