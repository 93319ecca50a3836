import { createEngine, decodeJsonText } from '../api/index.js';
import { readBytes } from './files.js';
import { resultTable } from './table.js';
import { parseCommand } from './usage.js';

export async function evaluate(args: string[]): Promise<void> {
  const { operand, values } = parseCommand(args, { json: { type: 'boolean' } }, 'a project file');
  const project = decodeJsonText(await readBytes(operand));
  const result = await (await createEngine()).evaluate(project);
  console.log(values.json ? JSON.stringify(result, null, 2) : resultTable(result));
}
