import type { AudioTrack, VideoTrack } from '@eddycast/media';

const GET_FFMPEG = 'Install ffmpeg on the server, or name it with --ffmpeg';

/** What will not play, and what to change. These go in headers too, so they keep to ASCII. */
export const ADVICE = {
  bFrames:
    "The stream's video has B-frames, which WebRTC cannot play. Turn them off in the encoder (ffmpeg: -bf 0; " +
    'OBS: B-frames 0, or the x264 option bf=0), or watch it by HLS or FLV, or as STREAM_lld with a transcoding template',
  videoCodec: ({ codec }: VideoTrack): string =>
    `The stream's video is ${codec === 'h265' ? 'H.265' : 'MPEG-4 Part 2'}, and WebRTC plays only H.264. ` +
    'Publish H.264 without B-frames, or watch it by HLS, or as STREAM_lld with a transcoding template',
  silentViewer: ({ codec }: AudioTrack): string =>
    `There is no sound over WebRTC, since it takes ffmpeg to convert ${codec.toUpperCase()} to Opus. ${GET_FFMPEG}`,
  opusStays:
    'It takes ffmpeg to convert Opus to AAC. Without it the sound plays over WebRTC, CMAF and DASH, but in most ' +
    `players not over plain HLS, FLV or RTMP. ${GET_FFMPEG}`,
} as const;
