import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { hasFfmpeg, waitFor } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { findFfmpeg } from '../dist/index.js';

/** Reads and writes no pipe, and runs for a minute on next to no CPU. */
const SLOW_JOB = ['-re', '-f', 'lavfi', '-i', 'anullsrc', '-t', '60', '-f', 'null', '-'];

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a container, nobody may collect an orphan that has died.
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

it('finds nothing for none, a missing command, or a program that is not ffmpeg', async () => {
  for (const command of ['none', 'no-such-ffmpeg', 'ffmpeg; true', 'true', '']) {
    expect(await findFfmpeg(command), command).toBeUndefined();
  }
});

describe.skipIf(!hasFfmpeg)('native ffmpeg', () => {
  it('says what it can do, and is examined once', async () => {
    const ffmpeg = await findFfmpeg();
    expect(ffmpeg.version).toMatch(/\d/);
    expect([...ffmpeg.encoders]).toEqual(expect.arrayContaining(['aac', 'mjpeg', 'pcm_s16le']));
    expect([...ffmpeg.filters]).toEqual(expect.arrayContaining(['scale', 'anullsrc', 'tile']));
    expect(ffmpeg.encoders.has('=')).toBe(false);
    expect(await findFfmpeg('ffmpeg')).toBe(ffmpeg);
  });

  it('carries bytes through the standard and the extra pipes', async () => {
    const args = '-f u8 -i pipe:0 -f u8 -i pipe:3 -map 0 -f u8 pipe:4 -map 1 -f u8 pipe:1'.split(' ');
    const child = (await findFfmpeg()).start(args, { extraPipes: 2 });
    child.stdin.end('first');
    child.pipes[0].end('second');
    const outputs = await Promise.all([buffer(child.pipes[1]), buffer(child.stdout), child.exited]);
    expect(outputs.slice(0, 2).map(String)).toEqual(['first', 'second']);
  });

  it('fails with its last words, while input is still being written', async () => {
    const child = (await findFfmpeg()).start(['-f', 'no-such-format', '-i', 'pipe:0', '-f', 'null', '-']);
    child.stdin.write(Buffer.alloc(4 << 20));
    await expect(child.exited).rejects.toMatchObject({
      code: 'FFMPEG_FAILED',
      message: expect.stringContaining('no-such-format'),
    });
  });

  it('stops on kill() and on a signal', async () => {
    const ffmpeg = await findFfmpeg();
    const controller = new AbortController();
    const [killed, aborted] = [ffmpeg.start(SLOW_JOB), ffmpeg.start(SLOW_JOB, { signal: controller.signal })];
    killed.kill();
    controller.abort(new Error('enough'));
    await expect(killed.exited).rejects.toMatchObject({ code: 'FFMPEG_KILLED' });
    await expect(aborted.exited).rejects.toThrow('enough');
    expect([killed.pid, aborted.pid].filter(isRunning)).toEqual([]);
  });

  it('leaves no orphan when its parent is killed', async () => {
    const program = `
      const { findFfmpeg } = await import(${JSON.stringify(new URL('../dist/index.js', import.meta.url))});
      const { pid } = (await findFfmpeg()).start(${JSON.stringify(SLOW_JOB)});
      console.log(String(pid));`;
    const parent = spawn(process.execPath, ['--input-type=module', '-e', program]);
    const pid = Number(String((await once(parent.stdout, 'data'))[0]));
    expect(isRunning(pid)).toBe(true);
    parent.kill('SIGKILL');
    await waitFor('ffmpeg to end', () => !isRunning(pid));
  });
});
