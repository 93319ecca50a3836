import type { Assumption } from 'liakada';
import type { TemplateResult } from 'lit';
import { inputLabel, inputValue } from '../lib/input-text.js';
import type { Language } from '../lib/language.js';
import { table } from '../lib/table.js';

function leaves(path: string, value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || value === null) return [[path, value]];
  if (!Array.isArray(value))
    return Object.entries(value).flatMap(([key, inner]) => leaves(`${path}.${key}`, inner));
  if (typeof value[0] === 'number') return [[path, value]];
  return value.flatMap((entry, i) => leaves(`${path}[${i}]`, entry));
}

/** Every value under a path, given or assumed. The fields of a list's entry share a row. */
export function inputsTable(
  label: string,
  [root, given]: [string, unknown],
  { assumptions, currency }: { assumptions: Assumption[]; currency: string },
  language: Language,
): TemplateResult {
  const assumed = assumptions.filter(({ path }) => path.startsWith(`${root}.`));
  const rows = new Map<string, [string, string[]]>();
  for (const [path, value] of [
    ...leaves(root, given),
    ...assumed.flatMap((used) => leaves(used.path, used.value)),
  ]) {
    const text = inputValue(path, value, language, currency);
    const name = inputLabel(path, language);
    const [, list, index] = /^(.*)\[(\d+)\]\./.exec(path) ?? [];
    const key = list ? `${list}[${index}]` : path;
    const row = rows.get(key) ?? [
      list ? `${inputLabel(list, language)} ${Number(index) + 1}` : name,
      [],
    ];
    row[1].push(list && !path.endsWith('.name') ? `${name}: ${text}` : text);
    rows.set(key, row);
  }
  return table(
    label,
    [],
    [...rows.values()].map(([name, texts]) => [name, texts.join(' · ')]),
  );
}
