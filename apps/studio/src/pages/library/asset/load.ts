import type { ActionResult, Actions, Client } from '@eddycast/openapi';
import type { MediaKind } from '@eddycast/search';
import { findAsset, isChanging, isPlayable, type Asset } from '../assets.js';

export type Rendition = ActionResult<Actions['GetPlayInfo']>['PlayInfoList']['PlayInfo'][number];
export type Job = ActionResult<Actions['GetTranscodeTask']>['TranscodeTask']['TranscodeJobInfoList'][number];

export interface Source {
  name?: string;
  /** Absent while it may not be downloaded. */
  url?: string;
  size?: number;
  width?: number;
  height?: number;
}

/** All that the page of an asset shows. */
export interface Dossier {
  asset: Asset;
  source: Source;
  /** The best first. */
  renditions: Rendition[];
  /** Those that are under way, and those of the latest task that failed. */
  jobs: Job[];
}

/** A player may be left paused for long. */
const AuthTimeout = 2 * 24 * 3600;

async function jobsOf(client: Client, VideoId: string): Promise<Job[]> {
  const { TranscodeTaskList } = await client.call('ListTranscodeTask', { VideoId });
  const wanted = TranscodeTaskList.filter(
    ({ TaskStatus, CompleteTime }, index) => !CompleteTime || (index === 0 && TaskStatus !== 'CompleteAllSucc'),
  );
  const tasks = await Promise.all(
    wanted.map(({ TranscodeTaskId }) => client.call('GetTranscodeTask', { TranscodeTaskId })),
  );
  const jobs = tasks.flatMap(({ TranscodeTask }) => TranscodeTask.TranscodeJobInfoList);
  return jobs.filter(({ TranscodeJobStatus }) => TranscodeJobStatus !== 'TranscodeSuccess');
}

/** A browser cannot seek in FLV or TS without an index, so they come last among those of their size. */
const isAwkward = ({ Format }: Rendition): number => Number(Format === 'flv' || Format === 'ts');

async function renditionsOf(client: Client, { id: VideoId, Status }: Asset): Promise<Rendition[]> {
  if (Status !== 'Normal') return [];
  const { PlayInfoList } = await client.call('GetPlayInfo', { VideoId, AuthTimeout });
  return PlayInfoList.PlayInfo.toSorted((a, b) => b.Height - a.Height || isAwkward(a) - isAwkward(b));
}

async function sourceOf(client: Client, { id, kind, FileName, URL: url }: Asset): Promise<Source> {
  if (kind === 'attached') {
    const { AttachedMediaList } = await client.call('GetAttachedMediaInfo', { MediaIds: id });
    return { name: FileName, url, size: AttachedMediaList[0]?.FileSize };
  }
  if (kind === 'image') {
    const { FileSize, Width, Height } = (await client.call('GetImageInfo', { ImageId: id })).ImageInfo.Mezzanine ?? {};
    return { name: FileName, url, size: Number(FileSize), width: Width, height: Height };
  }
  const { Mezzanine: file } = await client.call('GetMezzanineInfo', { VideoId: id });
  return { name: file.FileName, url: file.FileURL, size: file.Size, width: file.Width, height: file.Height };
}

/** Gives null if there is no such asset. */
export async function loadDossier(client: Client, id: string, likelyKind: MediaKind): Promise<Dossier | null> {
  const asset = await findAsset(client, id, likelyKind);
  if (!asset) return null;
  // Jobs are read before renditions, so that the output of one that has just ended is not missed.
  const jobs = isPlayable(asset.kind) ? await jobsOf(client, id) : [];
  const [source, renditions] = await Promise.all([
    sourceOf(client, asset),
    isPlayable(asset.kind) ? renditionsOf(client, asset) : [],
  ]);
  return { asset, source, renditions, jobs };
}

export const isUnderWay = ({ TranscodeJobStatus }: Job): boolean => TranscodeJobStatus === 'Transcoding';

export const isAtWork = (dossier: Dossier | null): boolean =>
  !!dossier && (isChanging(dossier.asset) || dossier.jobs.some(isUnderWay));

/** Its URL less the token, which is new in every answer. */
export const keyOf = ({ PlayURL }: Rendition): string => new URL(PlayURL).pathname;
