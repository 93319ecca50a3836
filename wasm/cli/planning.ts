import { createEngine, decodeJsonText } from '../api/index.js';
import { readBytes } from './files.js';
import { parseCommand } from './usage.js';

/** A command that prints, as JSON, the result of a part of the project. */
export const planning =
  (call: 'appraise' | 'offGrid') =>
  async (args: string[]): Promise<void> => {
    const { operand } = parseCommand(args, { json: { type: 'boolean' } }, 'a project file');
    const project = decodeJsonText(await readBytes(operand));
    const engine = await createEngine();
    console.log(JSON.stringify(await engine[call](project), null, 2));
  };
