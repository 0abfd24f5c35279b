import type { MediaKind } from '@eddycast/search';
import type { IconName, Tone } from '../../ui/index.js';
import type { Asset } from './assets.js';

export const KIND_LABELS: Record<MediaKind, { label: string; noun: string; icon: IconName }> = {
  video: { label: 'Video', noun: 'video', icon: 'film' },
  audio: { label: 'Audio', noun: 'audio file', icon: 'sound' },
  image: { label: 'Images', noun: 'image', icon: 'image' },
  attached: { label: 'Attached', noun: 'attached file', icon: 'file' },
};

interface Status {
  label: string;
  tone: Tone;
}

/** The API's statuses, in the groups that matter to a user. */
export const STATUSES: Record<string, Status & { values: [string, ...string[]] }> = {
  ready: { label: 'Ready', tone: 'success', values: ['Normal'] },
  uploading: { label: 'Uploading', tone: 'neutral', values: ['Uploading'] },
  uploaded: { label: 'Uploaded', tone: 'neutral', values: ['UploadSucc'] },
  transcoding: { label: 'Transcoding', tone: 'accent', values: ['Transcoding'] },
  failed: { label: 'Failed', tone: 'danger', values: ['UploadFail', 'TranscodeFail', 'ProduceFail'] },
  held: { label: 'Held back', tone: 'warning', values: ['Blocked', 'Checking'] },
};

export const statusOf = ({ Status = '' }: Asset): Status =>
  Object.values(STATUSES).find(({ values }) => values.includes(Status)) ?? { label: Status, tone: 'neutral' };

/** By `MediaSource`. */
export const SOURCES: Record<string, string> = {
  general: 'Upload',
  live: 'Recording',
  editing: 'Clip or edit',
  short_video: 'Short video',
};

export const formatName = (format: string): string =>
  ({ m3u8: 'HLS', webm: 'WebM' })[format.toLowerCase()] ?? format.toUpperCase();
