import { expect } from '@playwright/test';
import { field, figure, openExample, test } from './support.js';

test('after a trap the engine starts again, and the input stays', async ({ page }) => {
  // Each call into the engine ends in one of its imports, which is made to fail.
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    globalThis.traps = 0;
    WebAssembly.instantiate = (module, imports) => {
      let isBroken = false;
      const born = performance.now();
      const failing =
        (call) =>
        (...args) => {
          if (globalThis.traps > 0 && born < globalThis.armedAt) {
            isBroken = true;
            globalThis.traps--;
          }
          if (isBroken) throw new WebAssembly.RuntimeError('unreachable');
          return call(...args);
        };
      for (const group of Object.values(imports)) {
        for (const [name, item] of Object.entries(group))
          if (typeof item === 'function') group[name] = failing(item);
      }
      return instantiate(module, imports);
    };
  });
  await openExample(page);
  await page.evaluate(
    () => Object.assign(globalThis, { traps: 1, armedAt: performance.now() }) && 0,
  );
  await field(page, 'Price with VAT').first().fill('4321');
  await expect(figure(page, 'price', 0)).toHaveText('€4,321');
  expect(await page.evaluate(() => globalThis.traps)).toBe(0);
});
