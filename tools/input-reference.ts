/** The reference page of the project's fields, from the table of inputs. */
import type { Input } from './inputs.js';

function limits({ type, min, max, choices, lengths, like }: Input): string {
  if (choices) return choices.map((choice) => `\`${choice}\``).join(', ');
  if (max === undefined) return like ? `like \`${like}\`` : '';
  const short = (value = 0): string =>
    Math.abs(value) >= 1e6 ? value.toExponential() : `${value}`;
  const range = `${short(min)} to ${short(max)}`;
  if (type === 'list') return `${range} entries`;
  if (type === 'text' || type === 'part') return `${range} characters`;
  return lengths ? `${lengths.join(' or ')} values, ${range}` : range;
}

function rows(input: Input): string[] {
  const cells = [
    `\`${input.path}\``,
    input.unit ?? input.type,
    input.default ?? '',
    limits(input),
    input.description,
  ];
  return [`| ${cells.join(' | ')} |`, ...(input.like ? [] : input.fields.flatMap(rows))];
}

const section = (title: string, inputs: Input[]): string =>
  [
    `## ${title}\n`,
    '| Field | Unit or type | Default | Limits | Meaning |',
    '|---|---|---|---|---|',
    ...inputs.flatMap(rows),
  ].join('\n');

export function inputReference(root: Input): string {
  const plain = root.fields.filter(({ fields }) => !fields.length);
  const groups = root.fields.filter(({ fields }) => fields.length);
  return `${[
    '# Project fields',
    'The build writes this page from `data/inputs/`. A preset may replace any default. [api.md](api.md) explains the project as a whole.',
    section('General', plain),
    ...groups.map((group) => section(group.key, [group])),
  ].join('\n\n')}\n`;
}
