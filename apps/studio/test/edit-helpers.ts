import { readFile, writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { ffmpeg, tempFolder } from '@eddycast/testkit';
import { expect } from 'vitest';

export const clipsOf = (page) => page.getByRole('button', { name: /^Clip \d/ });

/** Picks files under other names, and waits until the timeline has `total` clips. */
export async function addFiles(page, files, total = Object.keys(files).length) {
  const picked = Object.entries(files).map(async ([name, path]) => ({
    name: name + extname(path),
    mimeType: 'application/octet-stream',
    buffer: await readFile(path),
  }));
  await page.locator('input[type=file]').setInputFiles(await Promise.all(picked));
  await clipsOf(page)
    .nth(total - 1)
    .waitFor({ timeout: 90_000 });
}

export async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

export async function dragBy(page, locator, pixels) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + pixels, y + height / 2, { steps: 3 });
  await page.mouse.up();
}

/** Exports from the open dialog, and gives the path of the download. */
export async function download(page) {
  await page.getByRole('button', { name: 'Start export' }).click();
  const link = page.getByRole('link', { name: 'Download' });
  await link.or(page.getByRole('dialog').getByRole('alert')).waitFor({ timeout: 90_000 });
  expect(await page.getByRole('dialog').getByRole('alert').allTextContents()).toEqual([]);
  const [saved] = await Promise.all([page.waitForEvent('download'), link.click()]);
  const path = join(tempFolder(), 'export.mp4');
  await saved.saveAs(path);
  return path;
}

/** Each frame of a file, shrunk by ffmpeg to `size` numbers. */
export async function framesOf(path, { filter = 'scale=16:1:flags=neighbor,format=gray', size = 16 } = {}) {
  const { stdout, stderr } = await ffmpeg(
    '-v',
    'error',
    '-i',
    path,
    '-vf',
    filter,
    '-vsync',
    'passthrough',
    '-f',
    'rawvideo',
    '-',
  );
  expect(stderr.toString()).toBe('');
  return Array.from({ length: stdout.length / size }, (_, i) => [...stdout.subarray(i * size, (i + 1) * size)]);
}

/** The hundredths of a second that the columns of a timecode clip spell. */
export const timeOf = (columns) => columns.reduce((sum, level, bit) => sum + (level > 40 ? 2 ** bit : 0), 0);

export const furthest = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

/** The left channel at 48 kHz, as ffmpeg plays it from the first picture on. */
export async function soundOf(path, skip = 0) {
  const { stdout } = await ffmpeg('-i', path, '-af', 'pan=mono|c0=c0', '-ar', '48000', '-f', 'f32le', '-');
  return new Float32Array(new Uint8Array(stdout).buffer).subarray(Math.round(skip * 48_000));
}

/**
 * The largest error in any 20 ms, where the test clips' tone has a level of about 0.15. Sound that is two samples
 * early or late scores over 0.01.
 */
export function worstError(heard, length, expected) {
  let worst = 0;
  for (let from = 0; from < length; from += 960) {
    let sum = 0;
    for (let i = from; i < Math.min(length, from + 960); i++) sum += (heard[i] - expected(i)) ** 2;
    worst = Math.max(worst, Math.sqrt(sum / 960));
  }
  return worst;
}

/**
 * Makes Chromium like a browser with other codecs: no H.264 encoder, no private storage, and an AAC encoder with
 * Apple's delay of 2112 samples, behind which is the system's ffmpeg.
 */
export async function swapEncoders(page) {
  await page.exposeFunction('encodeAac', async (samples) => {
    const raw = join(tempFolder(), 'sound.raw');
    await writeFile(raw, Float32Array.from([...Array(2112 - 1024).fill(0), ...samples]));
    const input = ['-f', 'f32le', '-ar', '48000', '-ac', '1', '-i', raw];
    const { stdout } = await ffmpeg(...input, '-af', 'pan=stereo|c0=c0|c1=c0', '-b:a', '192k', '-f', 'adts', '-');
    const packets = [];
    for (let at = 0, size; at < stdout.length; at += size) {
      size = (stdout.readUInt32BE(at + 3) >> 13) & 0x1fff;
      packets.push([...stdout.subarray(at + 7, at + size)]);
    }
    return packets;
  });
  await page.evaluate(() => {
    VideoEncoder.isConfigSupported = async () => ({ supported: false });
    navigator.storage.getDirectory = () => Promise.reject(new DOMException('Not here', 'SecurityError'));
    window.aacRuns = 0;
    window.AudioEncoder = class {
      static isConfigSupported = async () => ({ supported: true });
      samples = [];
      constructor({ output }) {
        this.output = output;
      }
      configure() {}
      close() {}
      encode(sound) {
        const left = new Float32Array(sound.numberOfFrames);
        sound.copyTo(left, { planeIndex: 0 });
        this.samples = this.samples.concat(Array.from(left));
      }
      async flush() {
        window.aacRuns++;
        for (const bytes of await window.encodeAac(this.samples)) {
          this.output(new EncodedAudioChunk({ type: 'key', timestamp: 0, data: Uint8Array.from(bytes) }));
        }
      }
    };
  });
}

/** Sets the matrix of an MP4's first track (ISO 14496-12 8.3.2), for which ffmpeg's option varies by version. */
export async function turnClockwise(path) {
  const bytes = await readFile(path);
  const matrix = bytes.indexOf('tkhd') + 44;
  for (const [cell, value] of [0, 1, 0, -1, 0].entries()) bytes.writeInt32BE(value << 16, matrix + 4 * cell);
  await writeFile(path, bytes);
}
