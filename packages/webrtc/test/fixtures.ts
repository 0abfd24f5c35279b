import { VideoFramer } from '@eddycast/media';

export const PARAMETER_SETS = [Buffer.from('6742c01eda11e4', 'hex'), Buffer.from('68ce3c80', 'hex')];

/** Pictures at 30 a second that have real headers, and `bytes` of filling. */
export function pictures(count, { gop = 30, bytes = 3000 } = {}) {
  const framer = new VideoFramer('h264');
  const startCode = Buffer.from('000001', 'hex');
  framer.configure(Buffer.concat(PARAMETER_SETS.flatMap((set) => [startCode, set])));
  return Array.from({ length: count }, (_, i) => {
    const head = Buffer.from(i % gop === 0 ? '658884' : '419a24', 'hex');
    return framer.frame(Buffer.concat([startCode, head, Buffer.alloc(bytes, 0x80 | i)]), 3000 * i, 3000 * i);
  });
}

/** An offer with several H.264 formats, Opus, and a data channel. */
export function offer(direction) {
  const h264 = (type, profile, mode) => [
    `a=rtpmap:${type} H264/90000`,
    `a=fmtp:${type} packetization-mode=${mode};profile-level-id=${profile}`,
  ];
  return [
    ...[
      'v=0',
      'o=- 1 1 IN IP4 127.0.0.1',
      's=-',
      't=0 0',
      'a=group:BUNDLE 0 1 2',
      'a=setup:actpass',
      'a=ice-ufrag:1234',
    ],
    ...[`a=ice-pwd:${'p'.repeat(22)}`, `a=fingerprint:sha-256 ${Array(32).fill('AB').join(':')}`],
    ...['m=video 9 UDP/TLS/RTP/SAVPF 96 100 102 103 104 106', 'a=mid:0', `a=${direction}`, 'a=rtpmap:96 VP8/90000'],
    ...[...h264(100, '42e01f', 0), ...h264(102, '42e01f', 1), ...h264(104, '4d001f', 1), ...h264(106, '64001f', 1)],
    ...['a=rtpmap:103 rtx/90000', 'a=fmtp:103 apt=102', 'a=rtcp-fb:* nack', 'a=rtcp-fb:102 nack pli'],
    ...['m=audio 0 UDP/TLS/RTP/SAVPF 111', 'a=bundle-only', 'a=mid:1', `a=${direction}`, 'a=rtpmap:111 OPUS/48000/2'],
    ...['m=application 9 UDP/DTLS/SCTP webrtc-datachannel', 'a=mid:2', ''],
  ].join('\r\n');
}
