/** Reads the source tables of `data/`. */
import { parse } from 'csv-parse/sync';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export type Row = Record<string, string>;

export function readTable(name: string): Row[] {
  return parse(readFileSync(join(ROOT, 'data', name)), { columns: true });
}

/** The files of a folder of `data/`, in order, as paths from `data/`. */
export function listData(folder: string): string[] {
  return readdirSync(join(ROOT, 'data', folder))
    .sort()
    .map((file) => `${folder}/${file}`);
}
