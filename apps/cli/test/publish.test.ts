import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RtmpServer } from '@eddycast/rtmp';
import { hasFfmpeg, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { decodeAll, start } from './package-helpers.js';

async function listen() {
  const received = { packets: [], ends: [] };
  const server = new RtmpServer({
    onPublish({ stream }) {
      if (stream === 'refused') throw new Error('The key is wrong');
      return {
        announce() {},
        packet: (packet) => received.packets.push(packet),
        end: (error) => received.ends.push(error),
      };
    },
  });
  const port = await server.listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  return { server, received, base: `rtmp://127.0.0.1:${port}/live` };
}

describe.skipIf(!hasFfmpeg)('eddycast publish', () => {
  it('sends ffmpeg the frames of an MP4', async () => {
    const input = await makeClip({ format: 'mp4', seconds: 1 });
    const { server, base } = await listen();
    await server.close();
    const output = join(tempFolder(), 'received.flv');
    const args = ['-nostdin', '-v', 'error', '-listen', '1', '-i', `${base}/a`, '-c', 'copy', output];
    const peer = spawn('ffmpeg', args, { stdio: 'ignore' });
    onTestFinished(() => peer.kill('SIGKILL'));
    const closed = once(peer, 'close');
    // ffmpeg takes one connection and does not say when it is ready, so the command itself is the probe.
    await waitFor(
      'ffmpeg to take the stream',
      async () => (await start(['publish', input, `${base}/a`]).done).code === 0,
    );
    await closed;
    const [source, sent] = await decodeAll(['-ignore_editlist', '1', input], output);
    expect(sent).toEqual(source);
  });

  it('loops with rising times, and closes in order on Ctrl-C', async () => {
    const { received, base } = await listen();
    const { child, done } = start(['publish', await makeClip({ seconds: 1 }), `${base}/a`, '--loop']);
    const pictures = () => received.packets.filter(({ track }) => track.kind === 'video');
    await waitFor('a second pass', () => pictures().length > 35);
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 0, stderr: '' });
    await waitFor('the end of the stream', () => received.ends.length > 0);
    expect(received.ends).toEqual([undefined]);
    expect(pictures()[31].data).toEqual(pictures()[1].data);
    expect(pictures().every(({ dts }, index, all) => index === 0 || dts > all[index - 1].dts)).toBe(true);
  });

  it('stops on Ctrl-C while standard input is quiet', async () => {
    const { received, base } = await listen();
    const { child, done } = start(['publish', '-', `${base}/a`]);
    child.stdin.write(readFileSync(await makeClip({ seconds: 1 })));
    await waitFor(
      'the last picture',
      () => received.packets.filter(({ track }) => track.kind === 'video').length === 30,
    );
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 0, stderr: '' });
  });

  it('fails with one line', async () => {
    const { base } = await listen();
    const clip = await makeClip({ seconds: 1 });
    const cases = [
      [[clip, `${base}/refused`], 'The key is wrong'],
      [[clip, 'live/a'], 'rtmp://host/app/stream'],
      [[join(tempFolder(), 'none.flv'), `${base}/a`], 'no such file'],
      [['-', `${base}/a`, '--loop'], '--loop needs a file'],
    ];
    for (const [args, message] of cases) {
      const { code, stderr } = await start(['publish', ...args]).done;
      expect([code, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^eddycast: .*${message}.*\n$`))]);
    }
  });
});
