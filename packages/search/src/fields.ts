/** The kinds of media that can be searched, as `SearchType` names them. */
export type MediaKind = 'video' | 'audio' | 'image' | 'attached';

/** The properties of an {@link Entry} that a statement can test. */
export type Property =
  | 'id'
  | 'appId'
  | 'categories'
  | 'storageLocation'
  | 'storageClass'
  | 'status'
  | 'mediaSource'
  | 'preprocessStatus'
  | 'businessType'
  | 'title'
  | 'tags'
  | 'description'
  | 'fileName'
  | 'size'
  | 'duration'
  | 'createdAt'
  | 'modifiedAt';

/** What can be done with one field. */
export interface FieldInfo {
  readonly type: 'text' | 'integer' | 'number' | 'time' | 'list';
  /** How `Match` tests it. `exact` and `fuzzy` take `=` and `in`. Absent on a field that is only returned. */
  readonly match?: 'exact' | 'fuzzy' | 'range';
  /** What `Match` tests. */
  readonly property?: Property;
  /** Its known values, which may be written in any case. */
  readonly values?: readonly string[];
  readonly sortable?: true;
  /** Set on a field that `Fields` cannot ask for. */
  readonly hidden?: true;
}

const exact = <const Name extends Property>(property: Name) => ({ type: 'text', match: 'exact', property }) as const;
const fuzzy = <const Name extends Property>(property: Name) => ({ type: 'text', match: 'fuzzy', property }) as const;
const TEXT = { type: 'text' } as const;
const LIST = { type: 'list' } as const;

const COMMON = {
  AppId: exact('appId'),
  CateId: { type: 'integer', match: 'exact', property: 'categories' },
  StorageLocation: exact('storageLocation'),
  Title: fuzzy('title'),
  Tags: fuzzy('tags'),
  Description: fuzzy('description'),
  Status: {
    ...exact('status'),
    values: [
      'Uploading',
      'UploadFail',
      'UploadSucc',
      'Transcoding',
      'TranscodeFail',
      'Checking',
      'Blocked',
      'Normal',
      'ProduceFail',
    ],
  },
  CreationTime: { type: 'time', match: 'range', property: 'createdAt', sortable: true },
  ModificationTime: { type: 'time', match: 'range', property: 'modifiedAt', sortable: true },
  FailureReason: TEXT,
} as const;

const PLAYABLE = {
  ...COMMON,
  CateName: TEXT,
  MediaSource: { ...exact('mediaSource'), values: ['general', 'short_video', 'editing', 'live'] },
  PreprocessStatus: {
    ...exact('preprocessStatus'),
    values: ['UnPreprocess', 'Preprocessing', 'PreprocessSucceed', 'PreprocessFailed'],
  },
  StorageClass: {
    ...exact('storageClass'),
    values: [
      'Standard',
      'IA',
      'Archive',
      'ColdArchive',
      'SourceIA',
      'SourceArchive',
      'SourceColdArchive',
      'Changing',
      'SourceChanging',
    ],
  },
  Size: { type: 'integer', match: 'range', property: 'size' },
  Duration: { type: 'number', match: 'range', property: 'duration' },
  CoverURL: TEXT,
  Snapshots: LIST,
  SpriteSnapshots: LIST,
  DownloadSwitch: TEXT,
  TranscodeMode: TEXT,
} as const;

const STILL = { ...COMMON, FileName: fuzzy('fileName'), URL: TEXT } as const;

/** The fields of each kind of media, by name. The first is its id. */
export const FIELDS = {
  video: { VideoId: exact('id'), ...PLAYABLE },
  audio: { AudioId: exact('id'), ...PLAYABLE },
  image: { ImageId: exact('id'), ...STILL, CateName: TEXT },
  attached: {
    MediaId: exact('id'),
    ...STILL,
    CateId: { ...COMMON.CateId, hidden: true },
    Categories: LIST,
    BusinessType: { ...exact('businessType'), values: ['watermark', 'subtitle', 'material'] },
  },
} as const satisfies Record<MediaKind, Record<string, FieldInfo>>;

/** What is searchable of one asset. Times are in Unix milliseconds. Absent text is empty, and an absent number is 0. */
export interface Entry {
  readonly id: string;
  readonly kind: MediaKind;
  readonly createdAt: number;
  readonly modifiedAt: number;
  readonly appId?: string;
  readonly categories?: readonly number[];
  readonly storageLocation?: string;
  readonly storageClass?: string;
  readonly status?: string;
  readonly mediaSource?: string;
  readonly preprocessStatus?: string;
  readonly businessType?: string;
  readonly title?: string;
  readonly tags?: readonly string[];
  readonly description?: string;
  readonly fileName?: string;
  /** In bytes. */
  readonly size?: number;
  /** In seconds. */
  readonly duration?: number;
}
