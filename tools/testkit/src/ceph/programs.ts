import { execFile, spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

/** Where `npm run test:cluster` unpacked Ceph. Without it, an installed Ceph is used. */
const ROOT = process.env.EDDYCAST_CEPH;

const PATH = [...(ROOT ? [join(ROOT, 'usr/bin')] : []), ...(process.env.PATH ?? '').split(delimiter)];
const find = (name: string): string | undefined => PATH.map((folder) => join(folder, name)).find(existsSync);

/** For `describe.skipIf(!hasCeph())`. */
export function hasCeph(): boolean {
  const missing = ['ceph-mon', 'ceph-osd', 'radosgw'].find((name) => !find(name));
  if (missing && process.env.CI === 'true') throw new Error(`${missing} is missing, and CI may not skip its tests`);
  return !missing;
}

/** A daemon that a test started. */
export interface Daemon {
  readonly name: string;
  readonly running: boolean;
  /** The end of what it has printed. */
  readonly output: string;
  signal(signal: NodeJS.Signals): void;
  kill(): Promise<void>;
}

/** Ceph's programs, set to use one config file. */
export class Programs {
  /** Settings that tell an unpacked Ceph where its plugins are. */
  readonly settings: Record<string, string> = {};
  readonly #env: NodeJS.ProcessEnv;
  #python: string[] = [];

  constructor(config: string) {
    this.#env = { PATH: PATH.join(delimiter), CEPH_CONF: config };
    if (!ROOT) return;
    const arch = readdirSync(join(ROOT, 'usr/lib')).find((name) => name.includes('-linux-'))!;
    const libraries = join(ROOT, 'usr/lib', arch);
    this.#env.LD_LIBRARY_PATH = [join(ROOT, 'lib', arch), libraries, join(libraries, 'ceph')].join(delimiter);
    this.#env.PYTHONPATH = join(ROOT, 'usr/lib/python3/dist-packages');
    // Its bindings are built for Debian's Python, which was unpacked with it if the machine had none.
    this.#python = [[join(ROOT, 'usr/bin/python3'), '/usr/bin/python3'].find(existsSync)!];
    this.settings = {
      plugin_dir: join(libraries, 'ceph'),
      erasure_code_dir: join(libraries, 'ceph/erasure-code'),
      osd_class_dir: join(libraries, 'rados-classes'),
    };
  }

  /** Runs a program to its end. */
  async run(name: string, ...args: string[]): Promise<void> {
    const [command, ...rest] = this.#commandLine(name, args);
    await promisify(execFile)(command!, rest, { env: this.#env, timeout: 180_000, killSignal: 'SIGKILL' });
  }

  start(name: string, ...args: string[]): Daemon {
    const [command, ...rest] = this.#commandLine(name, ['-f', ...args]);
    const child = spawn(command!, rest, { env: this.#env, stdio: ['ignore', 'ignore', 'pipe'] });
    const ended = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
    const daemon = {
      name,
      running: true,
      output: '',
      signal: (signal: NodeJS.Signals) => void child.kill(signal),
      async kill() {
        child.kill('SIGKILL');
        await ended;
      },
    };
    child.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (daemon.output = (daemon.output + text).slice(-4000)));
    void ended.then(() => (daemon.running = false));
    return daemon;
  }

  #commandLine(name: string, args: string[]): string[] {
    // With this the kernel ends a program along with the test's process, even if that is killed.
    const leash = find('setpriv') ? ['setpriv', '--pdeathsig', 'KILL'] : [];
    return [...leash, ...(name === 'ceph' ? this.#python : []), find(name) ?? name, ...args];
  }
}
