/** The commands that hand out the built site. */
import { existsSync } from 'node:fs';
import { cp, readdir } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { LiakadaError } from '../api/index.js';
import { parseCommand, UsageError } from './usage.js';

const SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));
const DEFAULT_PORT = '8080';

function failure(code: string, action: string, error: unknown): LiakadaError {
  return new LiakadaError({ code, message: `cannot ${action}: ${(error as Error).message}` });
}

export async function serve(args: string[]): Promise<void> {
  const { values } = parseCommand(args, { port: { type: 'string' }, host: { type: 'string' } });
  const { port = process.env.PORT || DEFAULT_PORT, host = '127.0.0.1' } = values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new UsageError(`"${port}" is not a port`);
  // Other origins may load the files, so that an embed can be tried.
  const files = sirv(SITE, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader('Access-Control-Allow-Origin', '*'),
  });
  const server = createServer(files);
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) =>
      reject(failure('cannot-serve', `serve on port ${port}`, error)),
    );
    server.listen(Number(port), host, resolve);
  });
  const name = host === '127.0.0.1' ? 'localhost' : host;
  console.log(`Liakada is at http://${name}:${(server.address() as AddressInfo).port}/`);
}

/** An earlier export's files are left, for visitors who still have that release open. */
export async function exportSite(args: string[]): Promise<void> {
  const { operand: folder, values } = parseCommand(
    args,
    { force: { type: 'boolean' } },
    'a folder',
  );
  const isOurs =
    existsSync(join(folder, 'embed.js')) && existsSync(join(folder, 'project.schema.json'));
  const clash = (await readdir(SITE)).find(
    (name) => name !== 'assets' && existsSync(join(folder, name)),
  );
  if (clash && !isOurs && !values.force) {
    throw new LiakadaError({
      code: 'would-overwrite',
      message: `${join(folder, clash)} exists; choose another folder, or add --force`,
    });
  }
  await cp(SITE, folder, { recursive: true }).catch((error: unknown) => {
    throw failure('unwritable', `write to ${folder}`, error);
  });
  console.log(`The site is in ${folder}`);
}
