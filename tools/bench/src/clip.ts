import { makeClip } from '@eddycast/testkit';

/** The clip of every media benchmark: 720p at 30 fps and 4 Mbit/s, with B-frames, a 1 s GOP and AAC. */
export function benchClip(format: 'flv' | 'ts'): Promise<string> {
  const rate = ['-b:v', '4M', '-minrate', '4M', '-maxrate', '4M', '-bufsize', '4M', '-b:a', '128k'];
  return makeClip({ format, seconds: 60, size: '1280x720', sampleRate: 48_000, extra: rate });
}
