import { ffprobe } from '@eddycast/testkit';

/** The bytes of one of ffprobe's hex dumps. */
function undump(dump = '') {
  const digits = dump.split('\n').map((line) => line.slice(10, 49).replaceAll(' ', ''));
  return new Uint8Array(Buffer.from(digits.join(''), 'hex'));
}

/** What ffmpeg finds in a file: its first stream of each kind, with its packets' bytes and their stamps in ticks. */
export async function probe(path) {
  const { streams, packets } = await ffprobe('-show_streams', '-show_packets', '-show_data', path);
  const read = (kind) => {
    const stream = streams.find(({ codec_type }) => codec_type === kind);
    const own = packets.filter(({ stream_index }) => stream_index === stream?.index);
    if (own.length === 0) return undefined;
    const [numerator, denominator] = stream.time_base.split('/');
    const ticks = (time) => Math.round((time * numerator * 90_000) / denominator);
    return {
      ...stream,
      codec: stream.codec_name === 'hevc' ? 'h265' : stream.codec_name.replace('mp2', 'mp3'),
      extradata: undump(stream.extradata),
      packets: own.map(({ data, dts, pts, duration, flags }) => ({
        data: undump(data),
        dts: ticks(dts),
        pts: ticks(pts),
        duration: ticks(duration),
        key: flags.startsWith('K'),
      })),
    };
  };
  return { video: read('video'), audio: read('audio') };
}
