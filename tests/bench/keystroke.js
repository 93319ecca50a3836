/** A keystroke on the page with the CPU slowed four times: until its answer is drawn, and its tasks. */
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { createEngine, withFile } from '../../dist/api/index.js';
import { plainHost } from '../browser/servers.js';
import { shaded } from './workloads.js';

const SLOWDOWN = 4;
export const KEYS = 21;
/** Long enough for the saving and whatever else follows a key. */
const BETWEEN_KEYS_MS = 400;

/** A year of made-up hourly readings. */
function meterFile() {
  const rows = Array.from({ length: 8760 }, (_, hour) => {
    const time = new Date(Date.UTC(2023, 0, 1, hour)).toISOString().slice(0, 16);
    return `${time},${(0.2 + ((hour * 37) % 601) / 1000).toFixed(3)}`;
  });
  return ['Time,Consumption (kWh)', ...rows].join('\n');
}

export async function keystrokeStudies() {
  const example = JSON.parse(readFileSync('data/examples/three-offers.json', 'utf8'));
  const meter = await (await createEngine()).inspect(meterFile());
  return {
    'on the example': example,
    'with a roof': { ...example, roof: shaded(3).roof },
    'with a meter file': withFile(example, meter),
  };
}

/** Runs in a worker. DevTools slows only the page's thread, so this holds each reply back as long. */
function slowWorker(slowdown) {
  const post = postMessage;
  const held = [];
  const release = () => held.splice(0).forEach((message) => post(message));
  globalThis.postMessage = (message) => {
    held.push(message);
    setTimeout(release);
  };
  // This runs after the worker's own listener has done the job.
  addEventListener('message', ({ timeStamp }) => {
    const until = timeStamp + slowdown * (performance.now() - timeStamp);
    while (performance.now() < until);
    release();
  });
}

/** Runs in the page. The browser reports only tasks of over 50 ms. */
function watchTasks() {
  globalThis.longestMs = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      globalThis.longestMs = Math.max(globalThis.longestMs, duration);
  }).observe({ type: 'longtask' });
}

/** What a global has gathered since it was last taken. */
function take(name) {
  const value = globalThis[name] ?? 0;
  globalThis[name] = 0;
  return value;
}

/** Runs in the page. It ends when the frame with the offer's new result has been painted. */
async function type([input, figure, price]) {
  await new Promise((resolve) => setTimeout(resolve));
  const changed = new Promise((resolve) => {
    const observer = new MutationObserver(() => resolve(observer.disconnect()));
    observer.observe(figure, { subtree: true, childList: true, characterData: true });
  });
  const start = performance.now();
  input.value = String(price);
  input.dispatchEvent(new Event('input'));
  await changed;
  await new Promise((resolve) =>
    requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })),
  );
  return performance.now() - start;
}

/** Opens a study, and gives a function that changes its first offer's price. */
export async function openForTyping(page, url, study) {
  // An empty record of defaults raises no notice, like a study that was begun today.
  const link = deflateSync(JSON.stringify({ ...study, savedDefaults: {} })).toString('base64url');
  await page.goto(`${url}#lang=en&study=${link}`);
  const figure = await page.locator('[data-figure="price"][data-offer="0"]').elementHandle();
  const input = await page.getByRole('textbox', { name: 'Price with VAT' }).first().elementHandle();
  await input.focus();
  return async (key) => {
    const ms = await page.evaluate(type, [input, figure, 6000 + 10 * key]);
    await page.waitForTimeout(BETWEEN_KEYS_MS);
    return ms;
  };
}

async function timeKeys(page, press) {
  await press(0);
  await page.evaluate(watchTasks);
  await Promise.all(page.workers().map((worker) => worker.evaluate(slowWorker, SLOWDOWN)));
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  const times = [];
  const tasks = [];
  for (let key = 1; key <= KEYS; key++) {
    times.push(await press(key));
    tasks.push(await page.evaluate(take, 'longestMs'));
  }
  times.sort((a, b) => a - b);
  return {
    least: times[0],
    median: times[Math.floor(KEYS / 2)],
    longestTask: Math.max(...tasks),
    keysWithLongTask: tasks.filter(Boolean).length,
  };
}

/** The times of each study, by its name. */
export async function timeKeystrokes(browser, site) {
  const host = await plainHost(site);
  const timed = {};
  for (const [name, study] of Object.entries(await keystrokeStudies())) {
    const context = await browser.newContext({ serviceWorkers: 'block' });
    const page = await context.newPage();
    timed[name] = await timeKeys(page, await openForTyping(page, host.url, study));
    await context.close();
  }
  host.stop();
  return timed;
}
