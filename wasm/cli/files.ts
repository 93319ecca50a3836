import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { checkFileSize, LiakadaError } from '../api/index.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** `-` is standard input. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') checkFileSize((await stat(path)).size);
    return await (path === '-' ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new LiakadaError({
      code: 'unreadable',
      message: `cannot read ${path}: ${REASONS[code] ?? message}`,
    });
  }
}
