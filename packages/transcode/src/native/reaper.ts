import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

// A process that gets SIGKILL cannot stop its children, and an ffmpeg that works on files never notices that its
// parent has gone. So a second process keeps their ids, and kills them when the pipe from this one closes.
const PROGRAM = `
process.title = 'eddycast-reaper';
let pids = [], rest = '';
process.stdin.setEncoding('latin1').on('data', (text) => {
  const lines = (rest + text).split('\\n');
  rest = lines.pop();
  if (lines.length > 0) pids = JSON.parse(lines.at(-1));
}).on('close', () => {
  for (const pid of pids) try { process.kill(pid, 'SIGKILL'); } catch {}
});`;

/** How long the reaper stays with nothing to watch, so that a run of short jobs shares one. */
const LINGER_MS = 30_000;

const watched = new Set<number>();
let reaper: Socket | undefined;
let idle: NodeJS.Timeout | undefined;

function startReaper(): Socket {
  const child = spawn(process.execPath, ['-e', PROGRAM], {
    stdio: ['pipe', 'ignore', 'ignore'],
    // Out of reach of a signal to our process group, and of NODE_OPTIONS.
    detached: true,
    env: { ELECTRON_RUN_AS_NODE: '1' },
    windowsHide: true,
  });
  const pipe = child.stdin as Socket;
  const forget = (): void => {
    if (reaper === pipe) reaper = undefined;
  };
  child.on('error', forget).on('exit', forget).unref();
  pipe?.on('error', forget).unref();
  return pipe;
}

function report(): void {
  clearTimeout(idle);
  if (watched.size > 0) reaper ??= startReaper();
  reaper?.write(`${JSON.stringify([...watched])}\n`);
  if (watched.size > 0) return;
  idle = setTimeout(() => {
    reaper?.end();
    reaper = undefined;
  }, LINGER_MS).unref();
}

/** Has a child killed if this process ends first, however it ends. Call the result once the child has exited. */
export function killWithUs(pid: number): () => void {
  watched.add(pid);
  report();
  return () => {
    watched.delete(pid);
    report();
  };
}
