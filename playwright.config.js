import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

const port = Number(process.env.TEST_PORT ?? 4317);

function systemChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file));
  if (!found) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM to its path.');
  return found;
}

export default defineConfig({
  testDir: 'tests/browser',
  workers: 2,
  // These only catch a hang, and must hold on a busy machine. Speed is the benchmark's matter.
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    locale: 'en-GB',
    serviceWorkers: 'block',
    launchOptions: { executablePath: process.env.CHROMIUM || systemChromium() },
  },
  webServer: {
    command: `node dist/cli/main.js serve --port ${port}`,
    url: `http://127.0.0.1:${port}/`,
  },
});
