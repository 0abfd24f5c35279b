import { expect, test } from 'vitest';
import { Source } from './source.js';

const FILE = 'https://example.com/tv/live/show-llhls.m3u8';

test("a seek replaces the start, and keeps the viewer's arguments as they were written", () => {
  const source = new Source(`${FILE}?u=a%20b+c&lhs_offset_unix_s_0=9&auth_key=1-0-0-f&ec_pin=1`);
  expect(source.at()).toBe(`${FILE}?u=a%20b+c&auth_key=1-0-0-f`);
  expect(source.at(1234.4)).toBe(`${FILE}?u=a%20b+c&auth_key=1-0-0-f&lhs_start_unix_ms_0=1234`);
});

test('the timeline is beside the stream, under either name, and clipped only by a range with an end', () => {
  const timeline = 'https://example.com/tv/openapi/timeline/query?app=live&stream=show';
  expect(new Source(`${FILE}?k=1&lhs_start_unix_s_0=5`).timelineUrls()).toEqual([
    `${timeline}&format=ts&k=1`,
    `${timeline}-llhls&format=ts&k=1`,
  ]);
  const range = 'lhs_start_unix_s_0=5&lhs_end_unix_s_0=9';
  expect(new Source(`${FILE}?${range}`).timelineUrls()[0]).toBe(`${timeline}&format=ts&${range}`);
  expect(new Source('https://example.com/index.m3u8').timelineUrls()).toEqual([]);
});

test.each(['javascript:alert(1)', 'rtmp://example.com/live/show', 'https://example.com/live/show.mpd', 'http://['])(
  '%s is refused',
  (src) => expect(() => new Source(src)).toThrow(expect.objectContaining({ code: 'INVALID_SOURCE' })),
);
