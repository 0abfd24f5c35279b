import { EddycastError } from '@eddycast/media';
import type { Command, Link } from '../wire/link.js';
import { MessageType, UserEvent } from '../wire/message.js';

const WINDOW_BYTES = 2_500_000;
const DYNAMIC_LIMIT = 2;

/** ffmpeg adopts the server's chunk size. With a large one, most frames come whole and need no copy. */
export const CHUNK_SIZE = 60_000;

/** Answers a call. Transaction 0 means that the client wants no answer. */
export function sendResult(link: Link, { transaction }: Command, value?: number): void {
  if (transaction !== 0) link.command(0, '_result', transaction, null, value);
}

export function sendStatus(
  link: Link,
  streamId: number,
  level: 'status' | 'error',
  code: string,
  description: string,
): void {
  link.command(streamId, 'onStatus', 0, null, { level, code, description });
}

/** An error that we did not word ourselves may say things about the server that are not the client's business. */
export function sendFailure(link: Link, streamId: number, error: Error): void {
  const reason = error instanceof EddycastError ? error.message : 'The server could not take the stream';
  sendStatus(link, streamId, 'error', 'NetStream.Failed', reason);
}

/** RTMP 7.2.1.1. */
export function sendConnected(link: Link, { transaction }: Command, objectEncoding: number): void {
  link.control(MessageType.windowSize, WINDOW_BYTES);
  link.control(MessageType.peerBandwidth, WINDOW_BYTES, DYNAMIC_LIMIT);
  link.setChunkSize(CHUNK_SIZE);
  // Some encoders look for this version before they will go on.
  const server = { fmsVer: 'FMS/3,0,1,123', capabilities: 31 };
  const code = 'NetConnection.Connect.Success';
  link.command(0, '_result', transaction, server, { level: 'status', code, description: 'Connected', objectEncoding });
}

/** Hardware encoders that copy Flash Media Live Encoder wait for this before they publish. */
export function sendFcPublished(link: Link, command: Command): void {
  link.command(0, 'onFCPublish', 0, null, { code: 'NetStream.Publish.Start', description: 'Ready' });
  sendResult(link, command);
}

/** RTMP 7.2.2.6. */
export function sendPublishing(link: Link, streamId: number): void {
  link.userEvent(UserEvent.streamBegin, streamId);
  sendStatus(link, streamId, 'status', 'NetStream.Publish.Start', 'Publishing');
}

/** RTMP 7.2.2.1. */
export function sendPlaying(link: Link, streamId: number): void {
  link.userEvent(UserEvent.streamBegin, streamId);
  sendStatus(link, streamId, 'status', 'NetStream.Play.Reset', 'Resetting');
  sendStatus(link, streamId, 'status', 'NetStream.Play.Start', 'Playing');
}

/** Some players stop at one of these and some at another. */
export function sendPlayed(link: Link, streamId: number): void {
  sendStatus(link, streamId, 'status', 'NetStream.Play.UnpublishNotify', 'The stream has ended');
  sendStatus(link, streamId, 'status', 'NetStream.Play.Stop', 'Stopped');
  link.userEvent(UserEvent.streamEof, streamId);
}
