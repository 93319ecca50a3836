/** Runs clang-tidy on each C++ file that has been compiled since it last passed. */
import { execFile, execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { modified, ROOT } from './tables.js';

interface Unit {
  file: string;
  object: string;
  args: string[];
}

function unitsOf(build: string): Unit[] {
  const folder = join(ROOT, 'build', build);
  const commands = JSON.parse(readFileSync(join(folder, 'compile_commands.json'), 'utf8')) as {
    file: string;
    command: string;
  }[];
  return commands.map(({ file, command }) => ({
    file,
    object: join(folder, / -o (\S+)/.exec(command)?.[1] ?? ''),
    args: ['-p', folder],
  }));
}

/** clang-tidy does not know Emscripten's target and headers unless it is told. */
function bindingUnits(): Unit[] {
  const sysroot = join(
    execFileSync('em-config', ['CACHE'], { encoding: 'utf8' }).trim(),
    'sysroot',
  );
  const flags = [
    '--target=wasm32-unknown-emscripten',
    `--sysroot=${sysroot}`,
    `-isystem${sysroot}/include/c++/v1`,
    `-isystem${sysroot}/include/compat`,
  ];
  return unitsOf('wasm')
    .filter(({ file }) => file.startsWith(join(ROOT, 'wasm')))
    .map((unit) => ({
      ...unit,
      args: [...unit.args, ...flags.map((flag) => `--extra-arg=${flag}`)],
    }));
}

const configured = modified(join(ROOT, '.clang-tidy'));
const queue = [...unitsOf('native'), ...bindingUnits()].filter(
  ({ object }) => modified(`${object}.tidy`) <= Math.max(modified(object), configured),
);
console.log(`clang-tidy: ${queue.length} files to check`);

async function work(): Promise<void> {
  for (let unit = queue.pop(); unit; unit = queue.pop()) {
    try {
      await promisify(execFile)('clang-tidy', ['--quiet', ...unit.args, unit.file]);
      writeFileSync(`${unit.object}.tidy`, '');
    } catch (error) {
      console.error((error as { stdout?: string }).stdout || error);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
