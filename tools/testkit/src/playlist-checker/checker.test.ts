import { describe, expect, test } from 'vitest';
import { PLAYLIST_RULES, PlaylistChecker } from './checker.js';

/** A lawful LL-HLS playlist of eight 1 s segments from `first`, with a discontinuity at 14 and one part of the next. */
function playlist(first, { skip = 0 } = {}) {
  const lines = [
    '#EXTM3U',
    '#EXT-X-VERSION:9',
    '#EXT-X-TARGETDURATION:1',
    '#EXT-X-SERVER-CONTROL:CAN-BLOCK-RELOAD=YES,CAN-SKIP-UNTIL=6.0,PART-HOLD-BACK=1.5',
    '#EXT-X-PART-INF:PART-TARGET=0.5',
    `#EXT-X-MEDIA-SEQUENCE:${first}`,
    '#EXT-X-DISCONTINUITY-SEQUENCE:3',
    ...(skip ? [`#EXT-X-SKIP:SKIPPED-SEGMENTS=${skip}`] : []),
    '#EXT-X-MAP:URI="a.mp4"',
  ];
  const next = first + 8;
  for (let n = first + skip; n <= next; n++) {
    if (n === 14) lines.push('#EXT-X-DISCONTINUITY', '#EXT-X-MAP:URI="b.mp4"');
    lines.push(`#EXT-X-PROGRAM-DATE-TIME:2026-01-01T00:00:${n}.000Z`);
    if (n >= next - 3) lines.push(`#EXT-X-PART:DURATION=0.5,URI="${n}.0",INDEPENDENT=YES`);
    if (n === next) break;
    if (n >= next - 3) lines.push(`#EXT-X-PART:DURATION=0.5,URI="${n}.1"`);
    lines.push('#EXTINF:1.0,', `${n}.m4s`);
  }
  lines.push(
    `#EXT-X-PRELOAD-HINT:TYPE=PART,URI="${next}.1"`,
    '#EXT-X-RENDITION-REPORT:URI="b.m3u8",LAST-MSN=1,LAST-PART=0',
  );
  return `${lines.join('\n')}\n`;
}

const [A, B, C] = [10, 11, 12].map((first) => playlist(first));
const PART = '#EXT-X-PART:DURATION=0.5,URI="17.1"';
const ended = (text) => `${text.replace(/#EXT-X-PRELOAD.*\n/, '')}#EXT-X-ENDLIST\n`;
const typed = (text) => `${text}#EXT-X-PLAYLIST-TYPE:EVENT\n`;

function broken(...steps) {
  const checker = new PlaylistChecker();
  for (const step of steps) {
    if (step.other) checker.compare(step.other);
    else checker.check(step.text ?? step, step.at);
  }
  return checker.breaches.map(({ rule }) => rule);
}

const CASES = {
  'target duration is a whole number from 1': [A.replace('TARGETDURATION:1', 'TARGETDURATION:1.0001')],
  'segments round to the target duration or less': [A.replace('#EXTINF:1.0', '#EXTINF:1.5')],
  'hold-back is three target durations or more': [A.replace('CAN-BLOCK', 'HOLD-BACK=2.9,CAN-BLOCK')],
  'parts come with a part target': [A.replace(/#EXT-X-PART-INF.*\n/, '')],
  'part hold-back is three part targets or more': [A.replace('HOLD-BACK=1.5', 'HOLD-BACK=1.4')],
  'no part is over the part target': [A.replace('0.5,URI="18.0"', '0.511,URI="18.0"')],
  'parts are 85% of the part target or more': [A.replace('0.5,URI="18.0",INDEPENDENT=YES', '0.42,URI="18.0"')],
  'parts add up to their segment': [A.replace(PART, PART.replace('0.5', '0.49'))],
  "a segment's tags come before its parts": [A.replace(PART, `#EXT-X-MAP:URI="b.mp4"\n${PART}`)],
  'parts go after three target durations': [A.replace('#EXTINF', '#EXT-X-PART:DURATION=1.0,URI="x"\n#EXTINF')],
  'a discontinuity has a date': [A.replace(/#EXT-X-PROGRAM.*:14\..*\n/, '')],
  'a new header comes with a discontinuity': [A.replace('#EXT-X-DISCONTINUITY\n', '')],
  'dates rise, and overlap by less than a second': [A.replace(':12.000Z', ':10.500Z')],
  'the skip boundary is six target durations or more': [A.replace('UNTIL=6.0', 'UNTIL=5.9')],
  'there is one skip tag, under version 9': [playlist(10, { skip: 2 }).replace('VERSION:9', 'VERSION:8')],
  'nothing inside the skip boundary is skipped': [playlist(10, { skip: 3 })],
  'a live playlist with parts hints one, and an ended one none': [`${A}#EXT-X-ENDLIST\n`],
  'a rendition report is relative, and has its numbers': [A.replace('URI="b.m3u8"', 'URI="/b.m3u8"')],
  'header values never change': [A, B.replace('PART-TARGET=0.5', 'PART-TARGET=0.500001')],
  'sequence numbers never fall': [B, A],
  'a segment keeps its discontinuity number': [A, B.replace('SEQUENCE:3', 'SEQUENCE:4')],
  'a listed segment never changes': [A, B.replace('13.m4s', '13.m4s?token=2')],
  'a listed part never changes': [A, B.replace('"17.1"', '"17.1?token=2"')],
  'nothing is taken from the end': [A, A.replace(/#EXT-X-PART.*"18.0".*\n/, '')],
  'a window is never trimmed below three target durations': [
    A,
    A.replace('SEQUENCE:10', 'SEQUENCE:16').replace(/#EXT-X-MAP.*15\.m4s\n/s, ''),
  ],
  'a sliding playlist has no type': [typed(A), typed(B)],
  'an ended playlist stays so': [ended(A), ended(B)],
  'a hint is the URI of its part': [A.replace('TYPE=PART,URI="18.1"', 'TYPE=PART,URI="18.1?old"'), B],
  'renditions share their header values': [A, { other: A.replace('UNTIL=6.0', 'UNTIL=7.0') }],
  'renditions share discontinuities and dates': [A, { other: A.replace(':12.000Z', ':12.001Z') }],
  'renditions with parts report each other': [A, { other: A.replace(/#EXT-X-RENDITION.*\n/, '') }],
  'a new part comes within a part target': [A, { text: B, at: 0 }, { text: B, at: 501 }],
  'a new segment comes within 1.5 target durations': [A, { text: B, at: 0 }, { text: C, at: 1501 }],
};

describe('the playlist checker', () => {
  test('passes lawful playlists, deltas and renditions', () => {
    const steps = [A, { text: B, at: 0 }, { other: B }, { text: playlist(12, { skip: 2 }), at: 500 }, C, ended(C)];
    expect(broken(...steps)).toEqual([]);
  });

  test.each(PLAYLIST_RULES)('catches a breach of: %s', (rule) => {
    expect(broken(...CASES[rule])).toContain(rule);
  });
});
