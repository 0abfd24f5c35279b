import { readFileSync } from 'node:fs';
import { ffmpeg, hasFfmpeg, makeClip } from '@eddycast/testkit';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { bundledEffects } from '../../dist/bundled.js';
import { filter, png, shader } from '../packages.js';
import { A, agreement, B, HEIGHT, paint, pixel, WIDTH } from '../pictures.js';
import { BACKENDS, draw, inPage, site } from './harness.js';

export function pictureSuite() {
  describe.for(BACKENDS)('on %s', (backend) => {
    it('every kind of source gives the same picture, with straight alpha', async () => {
      const translucent = paint((x, y) => [...pixel(A, x, y).slice(0, 3), x > 30 ? 170 : 255]);
      site.files.set('/translucent.png', png(translucent));
      const pictures = await inPage(
        async ({ shared, frameOf }, { backend, translucent: { data, width, height } }) => {
          const imageData = new ImageData(data, width, height);
          const canvas = Object.assign(document.createElement('canvas'), { width, height });
          const offscreen = new OffscreenCanvas(width, height);
          for (const each of [canvas, offscreen]) each.getContext('2d').putImageData(imageData, 0, 0);
          const image = Object.assign(new Image(), { src: 'translucent.png' });
          await image.decode();
          const bitmap = await createImageBitmap(canvas);
          const straightBitmap = await createImageBitmap(imageData, { premultiplyAlpha: 'none' });
          const sources = { imageData, canvas, offscreen, image, bitmap, straightBitmap, frame: frameOf(imageData) };
          const renderer = await shared(backend);
          const results = {};
          for (const name in sources) results[name] = await renderer.renderPixels({ inputs: [sources[name]] });
          sources.frame.close();
          return results;
        },
        { backend, translucent },
      );
      for (const name in pictures) expect.soft(agreement(pictures[name], translucent), name).toBe(1);
    });

    it.for([
      [
        'BT.601',
        { colorSpace: { matrix: 'smpte170m', primaries: 'smpte170m', transfer: 'smpte170m', fullRange: false } },
      ],
      ['BT.709', { colorSpace: { matrix: 'bt709', primaries: 'bt709', transfer: 'bt709', fullRange: false } }],
      ['untagged', {}],
      ['cropped', { visibleRect: { x: 8, y: 4, width: 8, height: 8 } }],
      ['rotated', { rotation: 90 }],
      ['anamorphic', { displayWidth: 32, displayHeight: 12 }],
    ])('a %s frame looks as the browser shows it', async ([, init]) => {
      const [ours, shown] = await inPage(
        async ({ shared, pixelsOf }, { backend, init }) => {
          const planes = new Uint8Array(16 * 12 * 1.5).map((_, at) =>
            at < 192 ? 80 + (at % 16) * 2 + (at >> 4) * 3 : at < 240 ? 100 : 190,
          );
          const frame = new VideoFrame(planes, {
            format: 'I420',
            codedWidth: 16,
            codedHeight: 12,
            timestamp: 0,
            ...init,
          });
          const results = [await (await shared(backend)).renderPixels({ inputs: [frame] }), pixelsOf(frame)];
          frame.close();
          return results;
        },
        { backend, init },
      );
      expect(agreement(ours, shown)).toBe(1);
    });

    it.skipIf(!hasFfmpeg)('a video element gives the frame that ffmpeg decodes', async () => {
      const tags = ['-colorspace', 'bt709', '-color_primaries', 'bt709', '-color_trc', 'iec61966-2-1'];
      const clip = await makeClip({
        format: 'mp4',
        seconds: 1,
        size: '64x48',
        audio: false,
        extra: ['-vf', 'hue=s=0', ...tags],
      });
      site.files.set('/clip.mp4', readFileSync(clip));
      const { stdout } = await ffmpeg(
        '-i',
        clip,
        '-frames:v',
        '1',
        '-sws_flags',
        'accurate_rnd+full_chroma_int',
        '-pix_fmt',
        'rgba',
        '-f',
        'rawvideo',
        '-',
      );
      const picture = await inPage(async ({ shared }, backend) => {
        const video = Object.assign(document.createElement('video'), { src: 'clip.mp4' });
        await new Promise((resolve) => video.requestVideoFrameCallback(resolve));
        return (await shared(backend)).renderPixels({ inputs: [video] });
      }, backend);
      expect(agreement(picture, { data: stdout, width: 64, height: 48 })).toBe(1);
    });

    it.for([
      ['drawn directly', 'uv'],
      ['that reads gl_FragCoord', 'gl_FragCoord.xy / vec2(56, 36)'],
    ])('a canvas shows an effect %s upright, over the page', async ([, place]) => {
      const files = filter({ fragment: shader(`vec4(texture2D(frame, ${place}).rgb, uv.x < 0.5 ? 1.0 : 0.6)`) });
      await inPage(
        async ({ gecf, A }, { backend, files }) => {
          const canvas = document.createElement('canvas');
          document.body.replaceChildren(canvas);
          globalThis.showing = await gecf.createRenderer({ backend, canvas });
          await globalThis.showing.render({ inputs: [A], effects: [await gecf.loadEffect(files)] });
        },
        { backend, files },
      );
      const shot = PNG.sync.read(await site.page.screenshot({ clip: { x: 0, y: 0, width: WIDTH, height: HEIGHT } }));
      await inPage(({ showing }) => showing.dispose());
      const overBlue = ([r, g, b]) => [r * 0.6, g * 0.6, b * 0.6 + 255 * 0.4];
      expect(
        agreement(
          shot,
          paint((x, y) => (x < WIDTH / 2 ? pixel(A, x, y) : overBlue(pixel(A, x, y)))),
        ),
      ).toBe(1);
    });

    it('works in a worker, with an effect and a canvas that were posted to it', async () => {
      const picture = await inPage(async ({ bundled }, backend) => {
        const worker = new Worker('page.js', { type: 'module' });
        const canvas = document.createElement('canvas').transferControlToOffscreen();
        worker.postMessage({ backend, effect: await bundled('intense'), canvas }, [canvas]);
        const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
        worker.terminate();
        return data;
      }, backend);
      expect(picture.backend).toBe(backend);
      expect(agreement(picture, await draw(backend, bundledEffects.intense))).toBe(1);
    });

    it('a stream keeps timestamps, follows a timeline and closes what it takes', async () => {
      const { results, closed } = await inPage(async ({ gecf, shared, bundled, frameOf, pixelsOf, A, B }, backend) => {
        const timeline = new gecf.Timeline();
        timeline.addFilter(await bundled('mono'), { start: 1, end: 2 });
        const frames = [A, B, B].map((picture, at) => frameOf(picture, { timestamp: 9e9 + at * 1e6, duration: 1e6 }));
        const source = new ReadableStream({
          start: (sink) => (frames.forEach((frame) => sink.enqueue(frame)), sink.close()),
        });
        const results = [];
        for await (const frame of source.pipeThrough(
          gecf.createEffectStream(await shared(backend), (time) => timeline.at(time).effects),
        )) {
          results.push({ times: [frame.timestamp, frame.duration], ...pixelsOf(frame) });
          frame.close();
        }
        return { results, closed: frames.map((frame) => frame.format === null) };
      }, backend);
      expect(results.map(({ times }) => times)).toEqual([
        [9e9, 1e6],
        [9.001e9, 1e6],
        [9.002e9, 1e6],
      ]);
      expect(closed).toEqual([true, true, true]);
      const expected = [A, await draw(backend, bundledEffects.mono, { inputs: [B] }), B];
      expect(results.map((result, at) => agreement(result, expected[at]))).toEqual([1, 1, 1]);
    });

    it('a stream filters a camera track', async () => {
      const picture = await inPage(async ({ gecf, shared, bundled, pixelsOf }, backend) => {
        const [camera] = (
          await navigator.mediaDevices.getUserMedia({ video: { width: 160, height: 120 } })
        ).getVideoTracks();
        const track = new MediaStreamTrackGenerator({ kind: 'video' });
        const stream = gecf.createEffectStream(await shared(backend), [
          { effect: await bundled('mono'), params: { tint: [1, 0, 0] } },
        ]);
        const piping = new MediaStreamTrackProcessor({ track: camera }).readable
          .pipeThrough(stream)
          .pipeTo(track.writable);
        const video = Object.assign(document.createElement('video'), { srcObject: new MediaStream([track]) });
        await video.play();
        const picture = pixelsOf(video, video.videoWidth, video.videoHeight);
        camera.stop();
        await piping;
        return picture;
      }, backend);
      // The fake camera's picture is green.
      const [red, green, blue] = pixel(picture, 155, 115);
      expect([picture.width, red > 50, green, blue]).toEqual([160, true, 0, 0]);
    });
  });
}
