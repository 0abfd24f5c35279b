import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ComposedFile } from '../compose/index.js';
import { parseByteRange } from './byte-range.js';

interface Download {
  readonly file: Pick<ComposedFile, 'size' | 'contentType' | 'bytes'>;
  readonly etag: string;

  /** For an answer that has the file, or some of it. */
  readonly headers: Record<string, string>;
  /** Told of a failure that comes too late to be answered with. */
  onError(error: unknown): void;
}

/** Answers with a file, heeding `Range`, `If-Range` and `If-None-Match` (RFC 9110 13 and 14). */
export async function sendFile(
  request: FastifyRequest,
  reply: FastifyReply,
  download: Download,
): Promise<FastifyReply> {
  const { file, etag, headers } = download;
  const { 'if-none-match': cached = '', 'if-range': expected = etag } = request.headers;
  if (cached === '*' || cached.includes(etag)) return reply.code(304).header('etag', etag).send();

  const range = expected === etag ? parseByteRange(request.headers.range, file.size) : undefined;
  if (range === 'unsatisfiable') {
    const body = { code: 'RANGE_NOT_SATISFIABLE', message: `The file has ${file.size} bytes` };
    return reply.code(416).header('content-range', `bytes */${file.size}`).send(body);
  }
  const { start, end } = range ?? { start: 0, end: file.size };
  const body = request.method === 'HEAD' ? undefined : await open(file.bytes({ start, end }));
  body?.on('error', (error) => download.onError(error));
  if (range) reply.code(206).header('content-range', `bytes ${start}-${end - 1}/${file.size}`);
  return reply
    .type(file.contentType)
    .headers({ ...headers, etag, 'accept-ranges': 'bytes', 'content-length': end - start })
    .send(body);
}

/** Reads the first chunk at once, so that media that is lost can still be answered with a status. */
async function open(bytes: AsyncIterable<Uint8Array>): Promise<Readable> {
  const chunks = bytes[Symbol.asyncIterator]();
  const first = await chunks.next();
  // Counting bytes and not chunks, it reads no further ahead of a slow client than one batch of segments.
  const stream = Readable.from({ [Symbol.asyncIterator]: () => chunks }, { objectMode: false });
  if (!first.done) stream.push(first.value);
  return stream;
}
