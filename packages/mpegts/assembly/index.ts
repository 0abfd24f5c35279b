import { findStartCode } from '../../media/assembly/start-code';
import { PES_OUT, PES_OUT_END, within } from './layout';

export { HELD_IN, LANE_SIZE, LANES, PES_IN, PES_OUT, RUNS, TS_IN, TS_OUT, TS_OUT_SIZE, WINDOW } from './layout';
export { packetise } from './packetise';
export { split } from './split';
export { countPackets, findSync, strideAt, SYNC_LOOKAHEAD } from './sync';

/** The address of the next `00 00 01` that lies wholly in a stretch of PES_OUT, or else `end`. */
export function nextStartCode(from: usize, end: usize): usize {
  return within(from, end, PES_OUT, PES_OUT_END) ? findStartCode(from, end) : end;
}
