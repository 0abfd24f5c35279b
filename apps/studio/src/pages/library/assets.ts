// The API has other actions and names for each kind of asset. Here they are given one shape.
import type { ActionInput, ActionResult, Actions, Client } from '@eddycast/openapi';
import { FIELDS, matchBuilder, type FieldInfo, type MediaKind } from '@eddycast/search';
import { href } from '../../router.js';

type Found = ActionResult<Actions['SearchMedia']>['MediaList'][number];
type Details = Partial<NonNullable<Found['Video']> & NonNullable<Found['Image']> & NonNullable<Found['AttachedMedia']>>;

export type Asset = Details & { id: string; kind: MediaKind; CreationTime: string };

export interface AssetList {
  total: number;
  assets: Asset[];
}

const ID_FIELDS = { video: 'VideoId', audio: 'AudioId', image: 'ImageId', attached: 'MediaId' } as const;
const KINDS = Object.keys(ID_FIELDS) as MediaKind[];

export const kindOf = (text: string | null): MediaKind => KINDS.find((kind) => kind === text) ?? 'video';

export const isPlayable = (kind: MediaKind): kind is 'video' | 'audio' => kind === 'video' || kind === 'audio';

export const fieldsOf = (kind: MediaKind): [name: string, info: FieldInfo][] => Object.entries(FIELDS[kind]);

export const titleOf = ({ Title, FileName }: Asset): string => Title?.trim() || FileName || 'Untitled';

export const tagsOf = ({ Tags = '' }: Asset): string[] => Tags.split(',').filter(Boolean);

export const linkTo = ({ id, kind }: Pick<Asset, 'id' | 'kind'>): string =>
  href(['library', id], { kind: kind === 'video' ? undefined : kind });

/** Whether the server is still at work on it. The pictures of a video come a moment after it is `Normal`. */
export function isChanging({ kind, Status = '', FailureReason, CoverURL, ModificationTime = '' }: Asset): boolean {
  if (Status === 'Transcoding') return true;
  const lacksSomething = ['Uploading', 'UploadSucc'].includes(Status) || (kind === 'video' && !CoverURL);
  // What it lacks may never come.
  return lacksSomething && !FailureReason && Date.now() - Date.parse(ModificationTime) < 60_000;
}

export async function searchAssets(
  client: Client,
  kind: MediaKind,
  params: Omit<ActionInput<Actions['SearchMedia']>, 'SearchType' | 'Fields'>,
): Promise<AssetList> {
  const names = fieldsOf(kind).flatMap(([name, { hidden }]) => (hidden ? [] : name));
  const { Total, MediaList } = await client.call('SearchMedia', { ...params, SearchType: kind, Fields: names.join() });
  const assets = MediaList.map(({ MediaId: id, CreationTime, Video, Audio, Image, AttachedMedia }) => ({
    ...(Video ?? Audio ?? Image ?? AttachedMedia),
    ...{ id, kind, CreationTime },
  }));
  return { total: Total, assets };
}

/** An id does not tell its kind, so each is tried, the likeliest first. */
export async function findAsset(client: Client, id: string, likelyKind: MediaKind): Promise<Asset | undefined> {
  for (const kind of new Set([likelyKind, ...KINDS])) {
    const { assets } = await searchAssets(client, kind, { Match: matchBuilder(kind).is(ID_FIELDS[kind], id) });
    if (assets[0]) return assets[0];
  }
  return undefined;
}

/** What is left out stays as it is. */
export type Changes = Omit<ActionInput<Actions['UpdateVideoInfo']>, 'VideoId'>;

export function updateAsset(client: Client, { id, kind }: Asset, changes: Changes): Promise<unknown> {
  if (isPlayable(kind)) return client.call('UpdateVideoInfo', { VideoId: id, ...changes });
  if (kind === 'image') return client.call('UpdateImageInfos', { UpdateContent: [{ ImageId: id, ...changes }] });
  const { CateId, ...others } = changes;
  const change = { MediaId: id, ...others, CateIds: CateId === undefined ? undefined : [CateId] };
  return client.call('UpdateAttachedMediaInfos', { UpdateContent: [change] });
}

export function deleteAsset(client: Client, { id, kind }: Pick<Asset, 'id' | 'kind'>): Promise<unknown> {
  if (isPlayable(kind)) return client.call('DeleteVideo', { VideoIds: id });
  if (kind === 'image') return client.call('DeleteImage', { ImageIds: id });
  return client.call('DeleteAttachedMedia', { MediaIds: id });
}
