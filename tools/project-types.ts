/** TypeScript types of the project, from the table of inputs. */
import { groupsOf, type Input } from './inputs.js';

/** `offers[].arrays` is `OfferArray`: the name of one element. */
function typeName(path: string): string {
  const words = (path || 'project').replaceAll('[]', '').split('.');
  return words
    .map((word) => word.replace(/(?<!s|sse)s$/, ''))
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

function typeOf(input: Input): string {
  const name = typeName(input.like ?? input.path);
  const types: Record<Input['type'], string> = {
    number: 'number',
    integer: 'number',
    numbers: 'number[]',
    text: 'string',
    boolean: 'boolean',
    choice: input.choices?.map((choice) => `'${choice}'`).join(' | ') ?? '',
    object: name,
    part: `string | ${name}`,
    list: input.fields.some(({ key }) => key === 'model') ? `(string | ${name})[]` : `${name}[]`,
  };
  return types[input.type];
}

function member(input: Input): string {
  const unit = input.unit ? ` Unit: ${input.unit}.` : '';
  const fallback = input.default === undefined ? '' : ` Default: ${input.default}.`;
  const mark = input.path === 'offers' ? '' : '?';
  return `  /** ${input.description}${unit}${fallback} */\n  ${input.key}${mark}: ${typeOf(input)};\n`;
}

export function projectTypes(root: Input): string {
  const declarations = groupsOf(root).map(
    (group) =>
      `/** ${group.description} */\n` +
      `export interface ${typeName(group.path)} {\n${group.fields.map(member).join('')}}\n`,
  );
  const version = root.fields.find(({ key }) => key === 'version')?.max;
  return `// Generated from data/inputs by the build.\n\n/** The format that this release writes. */\nexport const FORMAT_VERSION = ${version};\n\n${declarations.join('\n')}`;
}
