import { EddycastError, TICKS_PER_SECOND } from '@eddycast/media';
import type { Clock } from '../../../core/plugin.js';
import { inputArguments } from '../../derived/encode.js';
import { Intake } from '../../derived/intake.js';
import { pump } from '../../derived/pump.js';
import type { SubtitleJob } from '../source.js';
import { SAMPLE_RATE, UtteranceCutter, type Recognizer, type Utterance } from './utterances.js';

/** Past this many utterances in waiting, the oldest is dropped. */
const MAX_BACKLOG = 3;
/** Words stay this many seconds after they were spoken, unless others follow. */
const LINGER = 1;
/** Gaps are filled with silence, so that the count of samples tells the time. */
const OUTPUT = ['-af', 'aresample=async=1', '-ac', '1', '-ar', String(SAMPLE_RATE), '-f', 's16le', 'pipe:1'];

/** An utterance must be over, and recognised, while its first picture is still held back. */
const longestUtterance = (delay: number): number => Math.min(10, Math.max(3, delay - 2));

/** Decodes a job's sound, and shows what a recognizer makes of it, until the source ends or changes its tracks. */
export async function listen(job: SubtitleJob, clock: Clock, open: () => Recognizer): Promise<void> {
  const { signal } = job;
  const intake = new Intake(job.source);
  try {
    const survey = await intake.survey(0.5, clock, signal);
    const { audio } = survey?.tracks ?? {};
    if (!survey || !audio) return;
    const cutter = new UtteranceCutter(longestUtterance(job.delay), inTurn(job, open(), survey.firstPts.audio!));
    const decoder = job.ffmpeg.start([...inputArguments(survey), ...OUTPUT], { signal });
    decoder.stdout.on('data', (pcm: Buffer) => cutter.push(pcm)).on('end', () => cutter.flush());
    await Promise.all([pump(intake, { audio }, decoder.stdin, { signal, onSkip() {} }), decoder.exited]);
  } finally {
    intake.close();
  }
}

/** Has utterances recognised one at a time. `zero` is the time of the first sample. */
function inTurn(job: SubtitleJob, recognize: Recognizer, zero: number): (utterance: Utterance) => void {
  const ticks = (seconds: number): number => zero + Math.round(seconds * TICKS_PER_SECOND);
  const backlog: Utterance[] = [];
  let turn = Promise.resolve();
  const takeNext = async (): Promise<void> => {
    const { start, end, pcm } = backlog.shift()!;
    if (job.signal.aborted) return;
    const words = await recognize(pcm);
    if (words.text) job.show({ start: ticks(start), end: ticks(end + LINGER), ...words });
  };
  return (utterance) => {
    if (backlog.push(utterance) <= MAX_BACKLOG) {
      turn = turn.then(takeNext).catch((error: unknown) => job.report(error));
    } else {
      backlog.shift();
      job.report(new EddycastError('LIMIT_EXCEEDED', 'Speech recognition is slower than the speech'));
    }
  };
}
