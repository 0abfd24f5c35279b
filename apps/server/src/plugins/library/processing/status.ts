import type { Asset, AssetChange, AssetStatus } from '../asset.js';

const PLAYABLE_FORMATS = ['mp4', 'flv', 'm3u8', 'mp3', 'webm'];

/** Whether viewers get the source itself. */
export function playsAsItIs({ source, transcodeMode }: Asset): boolean {
  return transcodeMode !== 'FastTranscode' && PLAYABLE_FORMATS.includes(source?.format ?? '');
}

export const unplayableFormat = ({ source }: Asset): string =>
  `Only ${PLAYABLE_FORMATS.join(', ')} play without transcoding, and the file is ${source?.format}. SubmitTranscodeJobs converts it`;

/** Moves an asset on, unless it plays already, or a reviewer holds it. */
export function moveTo({ status }: Asset, next: AssetStatus, failure?: string): AssetChange {
  return ['Normal', 'Blocked', 'Checking'].includes(status) ? {} : { status: next, failure };
}
