/** Packs a climate grid for `core/formats/place_packs.cpp`, which describes the layout. */
import { monthColumns, type Row } from './tables.js';

const SCALES: [column: string, scale: number][] = [
  ['lat', 100],
  ['lon', 100],
  ['elevation', 1],
  ...[...monthColumns('ghi'), ...monthColumns('t')].map((column): [string, number] => [column, 10]),
];

export function pushVarint(bytes: number[], value: number): void {
  let zigzag = value < 0 ? -2 * value - 1 : 2 * value;
  for (; zigzag >= 0x80; zigzag >>>= 7) bytes.push((zigzag & 0x7f) | 0x80);
  bytes.push(zigzag);
}

export function packGrid(rows: Row[], stepDegrees: number): Uint8Array {
  const bytes: number[] = [];
  pushVarint(bytes, stepDegrees * 100);
  pushVarint(bytes, rows.length);
  for (const [column, scale] of SCALES) {
    let previous = 0;
    for (const row of rows) {
      const value = Math.round(Number(row[column]) * scale);
      pushVarint(bytes, value - previous);
      previous = value;
    }
  }
  return Uint8Array.from(bytes);
}
