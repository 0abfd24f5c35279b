import { expect, it } from 'vitest';
import { withoutReorderDelay } from './reorder-delay.js';

it('moves decode times by the delay of each track, and keeps them rising', () => {
  const [first, second, audio] = [{ kind: 'video' }, { kind: 'video' }, { kind: 'audio' }];
  const times = [];
  const sink = withoutReorderDelay({ tracks() {}, packet: ({ dts, pts }) => times.push(`${dts} ${pts}`) });
  sink.packet({ track: first, dts: 0, pts: 20 });
  sink.packet({ track: audio, dts: 5, pts: 5 });
  sink.packet({ track: first, dts: 10, pts: 40 });
  sink.packet({ track: first, dts: 20, pts: 30 });
  sink.packet({ track: second, dts: 35, pts: 35 });
  sink.packet({ track: second, dts: 45, pts: 45 });
  expect(times).toEqual(['20 20', '5 5', '30 40', '40 30', '41 35', '45 45']);
});
