import { MessageType, protocolError, readU24, type Message } from './message.js';

const HEADER = 11;
const BACK_POINTER = 4;

/** The FLV tags in an aggregate message, moved so that the first has the aggregate's timestamp (RTMP 7.1.6). */
export function* splitAggregate({ data, timestamp, streamId }: Message): Generator<Message> {
  let shift: number | undefined;
  for (let at = 0; at + HEADER <= data.length;) {
    const type = data[at]!;
    const end = at + HEADER + readU24(data, at + 1);
    if (end > data.length) throw protocolError('a part of an aggregate message runs past its end');
    if (type === MessageType.aggregate) throw protocolError('an aggregate message holds another');
    const time = (data[at + 7]! << 24) | readU24(data, at + 4);
    shift ??= timestamp - time;
    yield { type, timestamp: (time + shift) >>> 0, data: data.subarray(at + HEADER, end), streamId };
    at = end + BACK_POINTER;
  }
}
