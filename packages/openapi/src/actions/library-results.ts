import { z } from 'zod';

export const category = z.object({
  CateId: z.number(),
  CateName: z.string(),
  Level: z.number(),
  ParentId: z.number(),
  Type: z.string(),
});

export const TIMES = { CreationTime: z.string(), ModificationTime: z.string() };

const COMMON = {
  AppId: z.string(),
  Title: z.string(),
  Description: z.string(),
  Tags: z.string(),
  Status: z.string(),
  /** Ours: why an asset is in a status of failure. */
  FailureReason: z.string().optional(),
  StorageLocation: z.string(),
  ...TIMES,
};

const ONE_CATEGORY = { CateId: z.number().optional(), CateName: z.string().optional() };
const STILL = { ...COMMON, FileName: z.string(), URL: z.string().optional() };

/** The fields of a video or of audio, less its id. */
export const playable = z.object({
  ...COMMON,
  ...ONE_CATEGORY,
  MediaSource: z.string(),
  PreprocessStatus: z.string(),
  StorageClass: z.string(),
  Size: z.number(),
  Duration: z.number(),
  CoverURL: z.string().optional(),
  Snapshots: z.array(z.string()),
  SpriteSnapshots: z.array(z.string()),
  DownloadSwitch: z.string(),
  TranscodeMode: z.string(),
});

/** The fields of an image, less its id. */
export const image = z.object({ ...STILL, ...ONE_CATEGORY });

/** The fields of attached media, less its id. */
export const attached = z.object({ ...STILL, Categories: z.array(category), BusinessType: z.string().optional() });
