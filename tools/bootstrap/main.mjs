// Runs `npm start`, `npm test` and the rest in a clone that has only Node and npm.
import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { ensureClusterTools } from './cluster-tools.mjs';
import { ensureSystemPackages } from './system-packages.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' };
const WINDOWS = process.platform === 'win32';

function pnpm(...args) {
  // npx is a batch file on Windows, which only a shell can start.
  const result = spawnSync('npx', ['--yes', manifest.packageManager, ...args], {
    stdio: 'inherit',
    env,
    shell: WINDOWS,
  });
  if (result.error) console.error(`Cannot run npx: ${result.error.message}`);
  if (result.status !== 0) process.exit(result.status ?? 1);
}

const turbo = (...args) => pnpm('exec', 'turbo', 'run', ...args);

function build(...filters) {
  pnpm('install', '--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false', '--loglevel=error');
  turbo('build', '--output-logs=errors-only', ...filters);
}

function serve(args) {
  const child = spawn(process.execPath, [manifest.bin.eddycast, 'serve', '--demo', ...args], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}

const TASKS = {
  build: () => build(),
  start(args) {
    build('--filter=@eddycast/cli...');
    serve(args);
  },
  test(args) {
    ensureSystemPackages();
    build();
    turbo('lint', 'typecheck', 'test', '--concurrency=2', '--continue', '--output-logs=new-only', ...args);
  },
  'test:cluster'(args) {
    ensureSystemPackages();
    Object.assign(env, ensureClusterTools());
    build();
    pnpm('exec', 'vitest', 'run', '--config', 'vitest.cluster.config.mjs', ...args);
  },
  bench(args) {
    ensureSystemPackages();
    build();
    turbo('bench', '--filter=@eddycast/bench', '--only', '--log-prefix=none', '--', ...args);
  },
};

const [task, ...args] = process.argv.slice(2);
TASKS[task](args);
