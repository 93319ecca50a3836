import { parseArgs, type ParseArgsConfig } from 'node:util';

export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Values<T extends Options> = ReturnType<typeof parseArgs<{ options: T }>>['values'];

/** Parses a command's options and its one operand, if it takes one. */
export function parseCommand<T extends Options>(
  args: string[],
  options: T,
  operandName?: string,
): { operand: string; values: Values<T> } {
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const [operand = ''] = parsed.positionals;
  const extra = parsed.positionals[operandName ? 1 : 0];
  if (operandName && !operand) throw new UsageError(`${operandName} is needed`);
  if (extra !== undefined) throw new UsageError(`unexpected argument "${extra}"`);
  return { operand, values: parsed.values as Values<T> };
}
