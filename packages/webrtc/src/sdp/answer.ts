import type { Choice, Choices } from './choose.js';
import { ARRIVALS_URI, type Credentials, type Kind, type Offer, type Section } from './offer.js';

/** Our end of a connection. */
export interface Transport {
  readonly credentials: Credentials;
  /** Best first. */
  readonly addresses: readonly { ip: string; port: number }[];
}

/** The sources of what we send. The name groups them, so that a browser plays them in sync. */
export const SSRC = { video: 0x45440001, audio: 0x45440002 } as const;
export const CNAME = 'eddycast';

const HEAD = ['v=0', 'o=- 1 1 IN IP4 0.0.0.0', 's=-', 't=0 0'];
const NO_ADDRESS = 'c=IN IP4 0.0.0.0';
/** RFC 8445 5.1.2.1, for a host candidate of the highest local preference. */
const TOP_PRIORITY = 2_130_706_431;
/** Chromium starts at 300 kbit/s unless told otherwise, and at a low resolution to match. */
const START_KBPS = 1500;

const join = (lines: string[]): string => lines.map((line) => `${line}\r\n`).join('');

function credentialLines({ ufrag, password, fingerprint, setup }: Credentials): string[] {
  return [`a=ice-ufrag:${ufrag}`, `a=ice-pwd:${password}`, `a=fingerprint:${fingerprint}`, `a=setup:${setup}`];
}

/**
 * What libdatachannel is given in place of the real offer. With a single two-way section it hands over every packet,
 * whatever its source. With no candidates, it sends only to addresses that an authenticated check has come from.
 */
export function pipeOffer({ credentials }: Offer): string {
  const media = ['m=video 9 UDP/TLS/RTP/SAVPF 96', NO_ADDRESS, 'a=mid:0', 'a=sendrecv', 'a=rtcp-mux'];
  return join([...HEAD, 'a=group:BUNDLE 0', ...media, 'a=rtpmap:96 H264/90000', ...credentialLines(credentials)]);
}

export function writeAnswer(
  offer: Offer,
  choices: Choices,
  direction: 'sendonly' | 'recvonly',
  own: Transport,
): string {
  const bundled = offer.sections.filter((section) => section.bundled);
  const candidates = own.addresses.map(
    ({ ip, port }, i) => `a=candidate:${i + 1} 1 UDP ${TOP_PRIORITY - 256 * i} ${ip} ${port} typ host`,
  );
  const sections = offer.sections.flatMap((section) => {
    const { kind, protocol, mid } = section;
    if (!section.bundled) return [`m=${kind} 0 ${protocol} ${section.payloads}`, NO_ADDRESS, `a=mid:${mid}`];
    const choice = Object.values(choices).find((it) => it.section === section);
    const { payloads, lines } = !choice
      ? idle(section)
      : direction === 'recvonly'
        ? incoming(choice)
        : outgoing(choice);
    return [
      ...[`m=${kind} 9 ${protocol} ${payloads.join(' ')}`, NO_ADDRESS, `a=mid:${mid}`],
      ...[...credentialLines(own.credentials), 'a=rtcp-mux', `a=${choice ? direction : 'inactive'}`, ...lines],
      ...(section === bundled[0] ? [...candidates, 'a=end-of-candidates'] : []),
    ];
  });
  return join([...HEAD, `a=group:BUNDLE ${bundled.map(({ mid }) => mid).join(' ')}`, ...sections]);
}

interface Media {
  payloads: (number | string)[];
  lines: string[];
}

/** A section that carries nothing is not turned down, since the bundle may hang on it. */
function idle(section: Section): Media {
  const format = section.formats[0];
  return format ? described({ section, format }, format.parameters, []) : { payloads: [section.payloads], lines: [] };
}

function described({ format }: Choice, parameters: string, feedback: string[]): Media {
  const { payloadType, encoding } = format;
  const agreed = feedback.filter((type) => format.feedback.includes(type));
  return {
    payloads: [payloadType],
    lines: [
      `a=rtpmap:${payloadType} ${encoding}`,
      ...(parameters ? [`a=fmtp:${payloadType} ${parameters}`] : []),
      ...agreed.map((type) => `a=rtcp-fb:${payloadType} ${type}`),
    ],
  };
}

function incoming(choice: Choice): Media {
  const { section, format } = choice;
  const parameters =
    section.kind === 'audio'
      ? 'minptime=10;useinbandfec=1;stereo=1;maxaveragebitrate=128000'
      : [format.parameters, `x-google-start-bitrate=${START_KBPS}`].filter(Boolean).join(';');
  const { payloads, lines } = described(choice, parameters, ['nack', 'nack pli', 'transport-cc']);
  if (section.arrivalsId) lines.push(`a=extmap:${section.arrivalsId} ${ARRIVALS_URI}`);
  if (format.rtx !== undefined && section.kind === 'video') {
    payloads.push(format.rtx);
    lines.push(`a=rtpmap:${format.rtx} rtx/90000`, `a=fmtp:${format.rtx} apt=${format.payloadType}`);
  }
  return { payloads, lines };
}

function outgoing(choice: Choice): Media {
  const kind = choice.section.kind as Kind;
  const parameters = kind === 'audio' ? 'minptime=10;useinbandfec=1;stereo=1;sprop-stereo=1' : choice.format.parameters;
  const media = described(choice, parameters, ['nack', 'nack pli', 'ccm fir']);
  media.lines.push(`a=msid:${CNAME} ${kind}`, `a=ssrc:${SSRC[kind]} cname:${CNAME}`);
  return media;
}
