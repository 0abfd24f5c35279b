export type AssetKind = 'video' | 'audio' | 'image' | 'attached';

export type AssetStatus =
  | 'Uploading'
  | 'UploadFail'
  | 'UploadSucc'
  | 'Transcoding'
  | 'TranscodeFail'
  | 'Checking'
  | 'Blocked'
  | 'Normal'
  | 'ProduceFail';

export type TranscodeMode = 'FastTranscode' | 'NoTranscode' | 'AsyncTranscode';

/** An object in a bucket. */
export interface StoredFile {
  readonly bucket: string;
  readonly key: string;
  readonly size: number;
  readonly contentType: string;
  /** Set on an object that was registered where it lay. Deleting the asset leaves it alone. */
  readonly borrowed?: true;
}

/** A file of video or audio, and what probing found in it. */
export interface MediaFile extends StoredFile {
  /** As `GetPlayInfo` names it, such as `mp4` or `m3u8`. */
  readonly format: string;
  /** In seconds. */
  readonly duration?: number;
  /** In bits a second. */
  readonly bitrate?: number;
  readonly width?: number;
  readonly height?: number;
  readonly frameRate?: number;
}

/** An output of transcoding. The segments of a playlist lie in the same folder as it does. */
export interface Rendition extends MediaFile {
  /** Such as `SD`. */
  readonly definition: string;
  readonly jobId: string;
  readonly createdAt: number;
}

/** An asset of the library. Times are in Unix milliseconds. */
export interface Asset {
  /** 32 hexadecimal digits. */
  readonly id: string;
  readonly kind: AssetKind;
  readonly appId: string;
  readonly title: string;
  readonly description: string;
  readonly tags: readonly string[];
  /** Only attached media can have more than one. */
  readonly categories: readonly number[];
  readonly fileName: string;
  /** The bucket that its own files go to. */
  readonly storageLocation: string;
  readonly storageClass: string;
  readonly status: AssetStatus;
  /** Why it is in a status of failure, for people. */
  readonly failure?: string;
  readonly mediaSource: 'general' | 'short_video' | 'editing' | 'live';
  readonly preprocessStatus: 'UnPreprocess' | 'Preprocessing' | 'PreprocessSucceed' | 'PreprocessFailed';
  readonly downloadable: boolean;
  readonly transcodeMode: TranscodeMode;
  readonly templateGroupId?: string;
  /** Attached media's `BusinessType`, or an image's `ImageType`. */
  readonly businessType?: string;
  /** Absent until it is uploaded. The asset's `Size` and `Duration` are this file's. */
  readonly source?: MediaFile;
  readonly renditions: readonly Rendition[];
  /** A URL that a caller gave. It beats `cover`. */
  readonly coverUrl?: string;
  readonly cover?: StoredFile;
  readonly snapshots: readonly StoredFile[];
  readonly sprites: readonly StoredFile[];
  readonly createdAt: number;
  readonly modifiedAt: number;
}

/** A new asset. What is left out has its default, and the status is then `Uploading`. */
export type AssetDraft = Pick<Asset, 'kind'> & Partial<Omit<Asset, 'createdAt' | 'modifiedAt'>>;

export type AssetChange = Partial<Omit<Asset, 'id' | 'kind' | 'createdAt' | 'modifiedAt'>>;
