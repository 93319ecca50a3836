import { basename } from 'node:path';
import { createEngine, decodeJsonText, withFile, type Notice, type Project } from '../api/index.js';
import { readBytes } from './files.js';
import { inspectFile, READ_FLAGS } from './inspect.js';
import { resultTable } from './table.js';
import { parseCommand } from './usage.js';

const FILE = { type: 'string' } as const;
/** The weather comes first, since it may give the site to whose time the others are brought. */
const KINDS = ['weather', 'horizon', 'meter', 'prices'] as const;

export async function evaluate(args: string[]): Promise<void> {
  const flags = {
    json: { type: 'boolean' },
    weather: FILE,
    horizon: FILE,
    meter: FILE,
    prices: FILE,
    ...READ_FLAGS,
  } as const;
  const { operand, values } = parseCommand(args, flags, 'a project file');
  const engine = await createEngine();
  let project: Project | string = decodeJsonText(await readBytes(operand));
  const repairs: Notice[] = [];
  for (const kind of KINDS) {
    const path = values[kind];
    if (path === undefined) continue;
    project = await engine.openProject(project);
    const site = await engine.locate(project).catch(() => undefined);
    // The answers to questions are for the last file, which is the meter's where there is weather too.
    const isLast = KINDS.findLast((other) => values[other] !== undefined) === kind;
    const inspection = await inspectFile(engine, path, { ...(isLast && values), kind }, site);
    project = withFile(project, inspection, { name: basename(path) });
    repairs.push(
      ...inspection.warnings.map((notice) => ({
        ...notice,
        path: kind,
        message: `${basename(path)}: ${notice.message}`,
      })),
    );
  }
  const result = await engine.evaluate(project);
  result.warnings.unshift(...repairs);
  console.log(values.json ? JSON.stringify(result, null, 2) : resultTable(result));
}
