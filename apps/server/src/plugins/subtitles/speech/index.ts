import { ApiError } from '@eddycast/openapi';
import type { ServerContext } from '../../../core/plugin.js';
import { requireFfmpeg } from '../../derived/derivation.js';
import { invalid } from '../checks.js';
import { primaryLanguage, type SubtitleSource } from '../source.js';
import { listen } from './listen.js';
import { findSphinxModel } from './sphinx-model.js';
import { sphinxRecognizer } from './sphinx.js';
import { whisperRecognizer } from './whisper.js';

const DELAY = 6;
const OTHER_WAY = 'name a Whisper-style server with --speech-url';

const isEnglish = (language: string): boolean => primaryLanguage(language) === 'en';

function offline(server: ServerContext): SubtitleSource {
  return {
    delay: DELAY,
    async check({ language }) {
      if (!isEnglish(language)) {
        throw invalid('SrcLanguage', `must be English for the offline recogniser. For ${language}, ${OTHER_WAY}`);
      }
      await requireFfmpeg(server, ['asr']);
      if (findSphinxModel()) return;
      const remedy = `Install pocketsphinx-en-us, or ${OTHER_WAY}`;
      throw new ApiError('SpeechUnavailable', `This server has no model for speech recognition. ${remedy}.`);
    },
    run: (job) => listen(job, server.clock, () => sphinxRecognizer(job)),
  };
}

function remote(server: ServerContext, url: string): SubtitleSource {
  return {
    delay: DELAY,
    translates: isEnglish,
    check() {
      const refusal = server.outbound.refusal(url);
      if (refusal) throw new ApiError('SpeechUnavailable', `The speech-url may not be called: ${refusal}.`);
    },
    run: (job) => listen(job, server.clock, () => whisperRecognizer(server, job)),
  };
}

/** Speech recognition: by the server that the settings name, or else by pocketsphinx. */
export function speechSource(server: ServerContext): SubtitleSource {
  const { speechUrl } = server.settings;
  return speechUrl ? remote(server, speechUrl) : offline(server);
}
