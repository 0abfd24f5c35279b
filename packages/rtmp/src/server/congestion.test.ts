import { createAudioTrack } from '@eddycast/media';
import { waitFor } from '@eddycast/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { RtmpPublisher, RtmpServer } from '../index.js';

test('a congested sink is given no more until it is ready, and then loses nothing', async () => {
  const counts = { hold: 0, flow: 0 };
  let release;
  let congestion = new Promise((resolve) => (release = resolve));
  const server = new RtmpServer({
    onPublish: ({ stream }) => ({
      announce() {},
      end() {},
      packet: () => counts[stream]++,
      congestion: () => (stream === 'hold' && counts.hold > 0 ? congestion : undefined),
    }),
  });
  const port = await server.listen(0, '127.0.0.1');
  onTestFinished(() => server.close());

  const track = createAudioTrack('aac', Uint8Array.of(0x11, 0x90));
  const data = new Uint8Array(4000);
  const closing = [];
  for (const name of ['hold', 'flow']) {
    const publisher = await RtmpPublisher.connect(`rtmp://127.0.0.1:${port}/live/${name}`);
    publisher.tracks({ audio: track });
    for (let n = 0; n < 2000; n++)
      publisher.packet({ track, dts: n * 1920, pts: n * 1920, duration: 1920, key: true, data });
    closing.push(publisher.close());
  }
  await waitFor('the other stream, which began later', () => counts.flow === 2000);
  expect(counts.hold).toBeLessThan(100);
  congestion = undefined;
  release();
  await waitFor('the rest', () => counts.hold === 2000);
  await Promise.all(closing);
});
