/** Runs clang-tidy on each unit of C++ that has been compiled since it last passed. */
import { execFile, execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { modified, ROOT } from './tables.js';

interface Unit {
  file: string;
  object: string;
  args: string[];
}

/** One run of clang-tidy, which checks one unit or several. */
interface Run {
  file: string;
  args: string[];
  units: Unit[];
}

const stampOf = ({ file }: Unit): string =>
  join(ROOT, 'build', `${relative(ROOT, file).replaceAll(sep, '_')}.tidy`);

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

/** The check for unused `using` declarations sees only a main file, so those that have one go alone too. */
function filesWithUsing(): Unit[] {
  return unitsOf('native').flatMap(({ file, args }) =>
    [...readFileSync(file, 'utf8').matchAll(/^#include "(.+\.cpp)"/gm)]
      .map(([, source = '']) => join(dirname(file), source))
      .filter((source) => /^\s*using [\w:]+;/m.test(readFileSync(source, 'utf8')))
      .map((source) => ({ file: source, object: source, args })),
  );
}

/**
 * Most of a unit's time goes to the headers that it shares with the others, so the engine's units
 * are checked as one file, and so are the tests'. A file beside them is given their flags.
 */
function joined(units: Unit[], prefix: RegExp): Run[] {
  const [first, second] = (units = units.filter(({ file }) => prefix.test(basename(file))));
  if (!first) return [];
  if (!second) return [{ ...first, units }];
  const file = first.file.replace(/\.cpp$/, '_and_others.cpp');
  writeFileSync(file, units.map((unit) => readFileSync(unit.file, 'utf8')).join(''));
  return [{ file, args: first.args, units }];
}

const CONFIG = join(ROOT, '.clang-tidy');
const configured = modified(CONFIG);
const stale = [...unitsOf('native'), ...bindingUnits(), ...filesWithUsing()].filter(
  (unit) => modified(stampOf(unit)) <= Math.max(modified(unit.object), configured),
);
const together = [...joined(stale, /^(hot|cold)_/), ...joined(stale, /^test_tests/)];
const alone = stale.filter((unit) => !together.some(({ units }) => units.includes(unit)));
const queue = [...together, ...alone.map((unit) => ({ ...unit, units: [unit] }))];
console.log(`clang-tidy: ${stale.length} units to check`);

async function work(): Promise<void> {
  for (let run = queue.shift(); run; run = queue.shift()) {
    try {
      await promisify(execFile)('clang-tidy', [
        '--quiet',
        `--config-file=${CONFIG}`,
        ...run.args,
        run.file,
      ]);
      for (const unit of run.units) writeFileSync(stampOf(unit), '');
    } catch (error) {
      console.error((error as { stdout?: string }).stdout || error);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
