import type { EddycastError, VideoTrack } from '@eddycast/media';
import { unsupported, type Format, type Kind, type Offer, type Section } from './offer.js';

/** The section that carries a kind of media, and the format that it will have. */
export interface Choice {
  readonly section: Section;
  readonly format: Format;
}

export type Choices = Partial<Record<Kind, Choice>>;

const isOpus = ({ encoding }: Format): boolean => /^opus\/48000/i.test(encoding);
const isH264 = ({ encoding }: Format): boolean => /^h264\/90000/i.test(encoding);
const isFragmentable = (format: Format): boolean => isH264(format) && /packetization-mode=1/.test(format.parameters);

/** RFC 6184 8.1: with no `profile-level-id`, it is Baseline. */
const profileOf = ({ parameters }: Format): number =>
  parseInt(/profile-level-id=([\da-f]{2})/i.exec(parameters)?.[1] ?? '42', 16);

function sectionsFor({ sections }: Offer, kind: Kind, direction: string): Section[] {
  return sections.filter((it) => it.bundled && it.kind === kind && [direction, 'sendrecv'].includes(it.direction));
}

function lacks(codec: string, { kind, formats }: Section): EddycastError {
  const names = new Set(formats.map(({ encoding }) => encoding.split('/')[0]!.slice(0, 20)));
  return unsupported(`has no ${codec} for its ${kind}, only ${[...names].join(', ') || 'unnamed codecs'}`);
}

/** The formats that a publisher will send: the first H.264 and Opus in its own order. */
export function chooseIncoming(offer: Offer): Choices {
  const choices: Choices = {};
  for (const kind of ['video', 'audio'] as const) {
    const [section, second] = sectionsFor(offer, kind, 'sendonly');
    if (!section) continue;
    if (second) throw unsupported(`sends more than one ${kind} track`);
    const { formats } = section;
    const format = kind === 'audio' ? formats.find(isOpus) : (formats.find(isFragmentable) ?? formats.find(isH264));
    if (!format) throw lacks(kind === 'audio' ? 'Opus' : 'H.264', section);
    choices[kind] = { section, format };
  }
  if (!choices.video && !choices.audio) throw unsupported('sends no audio or video. To watch, use WHEP');
  return choices;
}

/** The kinds of media that a viewer asks for. */
export function wantedKinds(offer: Offer): Record<Kind, boolean> {
  const wants = (kind: Kind): boolean => sectionsFor(offer, kind, 'recvonly').length > 0;
  if (!wants('video') && !wants('audio')) throw unsupported('receives no audio or video. To publish, use WHIP');
  return { video: wants('video'), audio: wants('audio') };
}

/** The formats that a viewer will get. */
export function chooseOutgoing(offer: Offer, media: { video?: VideoTrack; audio: boolean }): Choices {
  const choices: Choices = {};
  const [video, audio] = [sectionsFor(offer, 'video', 'recvonly')[0], sectionsFor(offer, 'audio', 'recvonly')[0]];
  if (video && media.video) {
    // Browsers decode more profiles than they list, so the highest stands in where none is high enough.
    const rising = video.formats.filter(isFragmentable).sort((a, b) => profileOf(a) - profileOf(b));
    const format = rising.find((it) => profileOf(it) >= media.video!.config[1]!) ?? rising.at(-1);
    if (!format) throw lacks('H.264 with packetization-mode=1', video);
    choices.video = { section: video, format };
  }
  if (audio && media.audio) {
    const format = audio.formats.find(isOpus);
    if (!format) throw lacks('Opus', audio);
    choices.audio = { section: audio, format };
  }
  if (!choices.video && !choices.audio)
    throw unsupported(`asks only for ${video ? 'video' : 'audio'}, which the stream lacks`);
  return choices;
}
