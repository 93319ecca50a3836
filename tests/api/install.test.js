/** `./dev` installs over a network that drops replies. npm here is a script that fails on cue. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fromRoot } from './support.js';

function installWithFailures(failures) {
  const cwd = mkdtempSync(join(tmpdir(), 'liakada-install-'));
  writeFileSync(join(cwd, 'package-lock.json'), '{}');
  const script = `set -euo pipefail; source "$0"; calls=0
    sleep() { :; }
    npm() { ((++calls > ${failures})); }
    exec 3>&1; trap 'echo $calls >&3' EXIT
    need_node_modules`;
  const { status, stdout } = spawnSync('bash', ['-c', script, fromRoot('tools/dev/install.sh')], {
    cwd,
    encoding: 'utf8',
  });
  rmSync(cwd, { recursive: true });
  return { status, calls: Number(stdout) };
}

test('a download that is cut off is tried again', () => {
  assert.deepEqual(installWithFailures(2), { status: 0, calls: 3 });
});

test('a network that stays down fails the command', () => {
  assert.deepEqual(installWithFailures(99), { status: 1, calls: 6 });
});
