import { EddycastError } from '@eddycast/media';
import type { ServerContext } from '../../../core/plugin.js';
import { primaryLanguage, type SubtitleJob } from '../source.js';
import { BYTES_PER_SECOND, SAMPLE_RATE, type Recognizer } from './utterances.js';

const TIMEOUT_MS = 15_000;
const MAX_ANSWER_BYTES = 256 << 10;

/** The URL of an endpoint. The setting may be that of transcriptions, the API's root, or the bare origin. */
export function endpoint(setting: string, task: 'transcriptions' | 'translations'): string {
  const url = new URL(setting);
  const root = url.pathname.replace(/\/+$/, '');
  const named = /\/transcriptions$/.test(root) ? root : `${root || '/v1'}/audio/transcriptions`;
  url.pathname = named.replace(/transcriptions$/, task);
  return url.href;
}

function wav(pcm: Buffer): Blob {
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  header.writeUInt32LE(36 + pcm.length, 4);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(1, 20); // PCM
  header.writeUInt16LE(1, 22); // channels
  header.writeUInt32LE(SAMPLE_RATE, 24);
  header.writeUInt32LE(BYTES_PER_SECOND, 28);
  header.writeUInt16LE(2, 32); // bytes in a sample
  header.writeUInt16LE(16, 34);
  header.writeUInt32LE(pcm.length, 40);
  return new Blob([Buffer.concat([header, pcm])], { type: 'audio/wav' });
}

/** The answer's words are never put in a message, since a server may quote the key that it refuses. */
function textOf({ status, body }: { status: number; body: Buffer }): string {
  if (status !== 200) throw new EddycastError('OUTBOUND_FAILED', `The speech server answered ${status}`);
  try {
    return (JSON.parse(new TextDecoder().decode(body)) as { text: string }).text.trim();
  } catch {
    throw new EddycastError('OUTBOUND_FAILED', "The speech server's answer is not JSON with a text");
  }
}

/** A server with the audio endpoints of OpenAI's API. Its translations are into English. */
export function whisperRecognizer({ settings, outbound }: ServerContext, job: SubtitleJob): Recognizer {
  const { speechUrl, speechKey, speechModel } = settings;
  const ask = async (task: 'transcriptions' | 'translations', pcm: Buffer): Promise<string> => {
    const form = new FormData();
    form.set('model', speechModel);
    form.set('response_format', 'json');
    if (task === 'transcriptions') form.set('language', primaryLanguage(job.language));
    form.set('file', wav(pcm), 'speech.wav');
    const encoded = new Response(form);
    const answer = await outbound.request({
      purpose: 'speech',
      url: endpoint(speechUrl!, task),
      headers: {
        'content-type': encoded.headers.get('content-type')!,
        ...(speechKey && { authorization: `Bearer ${speechKey}` }),
      },
      body: Buffer.from(await encoded.arrayBuffer()),
      timeoutMs: TIMEOUT_MS,
      readBytes: MAX_ANSWER_BYTES,
      signal: job.signal,
    });
    return textOf(answer);
  };
  return async (pcm) => {
    if (!job.translateTo) return { text: await ask('transcriptions', pcm) };
    const [text, original] = await Promise.all([
      ask('translations', pcm),
      job.withOriginal ? ask('transcriptions', pcm) : undefined,
    ]);
    return { text, original };
  };
}
