/** The package and the CMake library as others get them, in an empty folder outside the checkout. */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { chromium, expect } from '@playwright/test';
import config from '../../playwright.config.js';
import { engine, fromRoot, readJson } from '../api/support.js';
import { plainHost } from '../browser/servers.js';

const folder = mkdtempSync(join(tmpdir(), 'liakada-user-'));
const run = (command, args, cwd = folder) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const EXAMPLE = fromRoot('data/examples/three-offers.json');
const expected = await engine.evaluate(readJson('data/examples/three-offers.json'));
const npv = Math.round(expected.offers[0].money.npv);

before(() => {
  const pack = () =>
    join(
      folder,
      run('npm', ['pack', '--silent', '--pack-destination', folder], fromRoot(''))
        .trim()
        .split('\n')
        .at(-1),
    );
  const source = process.env.LIAKADA_FROM_GIT ? `git+file://${fromRoot('')}` : pack();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const install = 'source "$0" && retry npm install --prefer-offline --no-audit "$1"';
  run('bash', ['-c', install, fromRoot('tools/dev/install.sh'), source]);
});
after(() => rmSync(folder, { recursive: true }));

test('npx liakada evaluate', () => {
  assert.deepEqual(
    JSON.parse(run('npx', ['liakada', 'evaluate', EXAMPLE, '--json'])).ranking,
    expected.ranking,
  );
  assert.match(run('npx', ['liakada', 'evaluate', EXAMPLE]), /Best first/);
});

test('npx liakada serve', async () => {
  const server = spawn('npx', ['liakada', 'serve', '--port', '0'], { cwd: folder, detached: true });
  try {
    const [, port] = /:(\d+)\//.exec(await once(server.stdout, 'data'));
    assert.match(await (await fetch(`http://127.0.0.1:${port}/`)).text(), /<title>Liakada/);
    assert.equal((await fetch(`http://127.0.0.1:${port}/embed.js`)).status, 200);
  } finally {
    process.kill(-server.pid);
  }
});

test('a typed Vite app uses the engine and the element', async () => {
  cpSync(fromRoot('tests/package/vite'), folder, { recursive: true });
  run(
    fromRoot('node_modules/.bin/tsc'),
    '--strict --noEmit --target es2022 --module nodenext main.ts'.split(' '),
  );
  run(fromRoot('node_modules/.bin/vite'), ['build', '--base', './']);
  const host = await plainHost(join(folder, 'dist'));
  const browser = await chromium.launch(config.use.launchOptions);
  try {
    const page = await browser.newPage();
    await page.goto(host.url);
    await expect(page.locator('#npv')).toHaveText(String(npv));
    await expect(page.getByText('really is the best')).toBeVisible();
    assert.equal(page.workers().length, 1);
  } finally {
    await browser.close();
    host.stop();
  }
});

test('a CMake program uses the installed core', () => {
  run('cmake', ['--install', fromRoot('build/native'), '--prefix', 'prefix']);
  run('cmake', [
    '-S',
    fromRoot('tests/package/cmake'),
    '-B',
    'program',
    `-DCMAKE_PREFIX_PATH=${folder}/prefix`,
  ]);
  run('cmake', ['--build', 'program']);
  assert.match(run('program/appraise', []), /"ranking":\[0\]/);
});
