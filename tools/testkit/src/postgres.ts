import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, cpSync, existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { tempFolder } from './folders.js';
import { waitFor } from './wait.js';

/** Where `npm run test:cluster` unpacked PostgreSQL. Without it, an installed one is used. */
const UNPACKED = process.env.EDDYCAST_POSTGRES;
const NOBODY = 65_534;
const PATH = (process.env.PATH ?? '').split(delimiter);

const list = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/** The folder of the server's programs, which Debian keeps off the path. */
function findPrograms(root: string): string | undefined {
  const versions = join(root, 'usr/lib/postgresql');
  const folders = [...list(versions).map((version) => join(versions, version, 'bin')), ...PATH];
  return folders.find((folder) => ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))));
}

/** For `describe.skipIf(!hasPostgres())`. */
export function hasPostgres(): boolean {
  const found = findPrograms(UNPACKED ?? '/') !== undefined;
  if (!found && process.env.CI === 'true') throw new Error('PostgreSQL is missing, and CI may not skip its tests');
  return found;
}

/** A PostgreSQL server on loopback, with an empty database. */
export interface Postgres {
  readonly url: string;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Takes a few seconds. Call `stop` in `afterAll`. */
export async function startPostgres(): Promise<Postgres> {
  const folder = tempFolder();
  // It refuses to run as root, and no other user can enter root's cache.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  let root = UNPACKED ?? '/';
  if (user) chownSync(folder, user.uid, user.gid);
  if (user && UNPACKED) {
    root = folder;
    for (const part of ['lib', 'usr/lib', 'usr/share/postgresql'].filter((path) => existsSync(join(UNPACKED, path)))) {
      // Only its compiler of queries, which is turned off, needs these 100 MB.
      const filter = (path: string): boolean => !/libLLVM|libz3|\/bitcode$/.test(path);
      cpSync(join(UNPACKED, part), join(root, part), { recursive: true, verbatimSymlinks: true, filter });
    }
  }
  const architectures = UNPACKED ? list(join(root, 'usr/lib')).filter((name) => name.includes('-linux-')) : [];
  const libraries = architectures.flatMap((name) => [join(root, 'lib', name), join(root, 'usr/lib', name)]);
  const env = { PATH: process.env.PATH, LC_ALL: 'C', LD_LIBRARY_PATH: libraries.join(delimiter) };
  const options = { ...user, cwd: folder, env };
  const [programs, data] = [findPrograms(root)!, join(folder, 'data')];
  const locale = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';
  const creation = ['-D', data, '-U', 'eddycast', '-A', 'trust', '-E', 'UTF8', '--no-sync'];
  await promisify(execFile)(join(programs, 'initdb'), [...creation, `--locale=${locale}`], options);

  const port = await freePort();
  const settings = ['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=', 'fsync=off', 'jit=off'];
  // With this the kernel ends the server along with the test's process, even if that is killed.
  const leash = PATH.some((path) => existsSync(join(path, 'setpriv'))) ? ['setpriv', '--pdeathsig', 'QUIT'] : [];
  const [command, ...args] = [...leash, join(programs, 'postgres'), '-D', data, ...settings.map((each) => `--${each}`)];
  const child = spawn(command!, args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'close');
  let output = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-4000)));
  const stop = async (): Promise<void> => {
    child.kill('SIGQUIT');
    await ended;
  };
  const isReady = (): boolean => {
    if (child.exitCode !== null) throw new Error(`PostgreSQL has ended\n${output}`);
    return output.includes('ready to accept connections');
  };
  await waitFor('PostgreSQL', isReady, 120_000).catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  return { url: `postgres://eddycast@127.0.0.1:${port}/postgres`, stop };
}
