import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { ffmpeg, timecodeClip } from '@eddycast/testkit';

/** An offer as a plain client makes it. Nothing will connect for it. */
export function offer(direction, { video = 'H264/90000', audio = 'opus/48000/2' } = {}) {
  const section = (kind, type, encoding) => [
    ...[`m=${kind} 9 UDP/TLS/RTP/SAVPF ${type}`, 'c=IN IP4 0.0.0.0', `a=mid:${kind}`, `a=${direction}`, 'a=rtcp-mux'],
    ...[`a=rtpmap:${type} ${encoding}`, `a=fmtp:${type} ${kind === 'video' ? 'packetization-mode=1' : 'minptime=10'}`],
  ];
  return [
    ...['v=0', 'o=- 1 1 IN IP4 127.0.0.1', 's=-', 't=0 0', 'a=group:BUNDLE video audio', 'a=setup:actpass'],
    ...['a=ice-ufrag:abcd', `a=ice-pwd:${'p'.repeat(22)}`, `a=fingerprint:sha-256 ${Array(32).fill('AB').join(':')}`],
    ...(video ? section('video', 102, video) : []),
    ...(audio ? section('audio', 111, audio) : []),
    '',
  ].join('\r\n');
}

/** A clip whose pictures show their time, and which beeps for a tenth of a second at each whole second. */
export function beepingClip(options) {
  const gate = "aeval='0.5*sin(2*PI*1000*t)*lt(mod(t,1),0.1)':c=same";
  return timecodeClip({ from: 100, ...options, extra: ['-bf', '0', '-af', gate, ...(options.extra ?? [])] });
}

/** The times, in seconds, at which ffmpeg finds that sound begins or that a black picture ends. */
export async function onsets(input, kind) {
  const [filter, pattern] =
    kind === 'audio'
      ? [['-vn', '-af', 'silencedetect=noise=-26dB:duration=0.3'], /silence_end: (\S+)/g]
      : [['-an', '-vf', 'blackdetect=d=0.3'], /black_end:(\S+)/g];
  const { stderr } = await ffmpeg('-v', 'info', '-copyts', '-i', input, ...filter, '-f', 'null', '-');
  // The last may be the end of the input.
  return Array.from(String(stderr).matchAll(pattern), (match) => Number(match[1])).slice(0, -1);
}

/** A UDP socket on loopback. */
export async function loopbackSocket() {
  const socket = createSocket('udp4');
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return socket;
}
