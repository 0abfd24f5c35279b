import type { Publication } from '../../core/live/publication.js';
import type { ServerContext } from '../../core/plugin.js';
import type { Rule } from '../../core/rules.js';
import type { Attempt, Derivation } from '../derived/derivation.js';
import { encode, type Plan } from '../derived/encode.js';
import type { Survey } from '../derived/intake.js';
import { groupArguments, select } from './arguments.js';
import { Ensemble } from './ensemble.js';
import { FrameGate } from './frame-gate.js';
import type { Lineups } from './lineups.js';
import { groupSuffixes, type GroupRule } from './rule.js';

const LAZY_MS = 60_000;

/** By their leaders. One outlasts a crashed ffmpeg, so that those who watch its streams stay. */
const ensembles = new WeakMap<Publication, Ensemble>();

/** The work that a group's rule asks for. */
export function derive(server: ServerContext, lineups: Lineups, { name, value: rule }: Rule<GroupRule>): Derivation {
  async function plan(attempt: Attempt, survey: Survey): Promise<Plan> {
    const { stream } = attempt.source;
    const selection = select(rule, survey);
    const onAir = server.streams.find({ ...stream, name: `${stream.name}_${name}` });
    let ensemble = onAir && ensembles.get(onAir);
    if (!ensemble?.fits(selection)) {
      ensemble?.leader.end();
      ensemble = await Ensemble.open(attempt, { name, rule, selection, startedAt: survey.startedAt }, lineups);
      ensembles.set(ensemble.leader, ensemble);
    }
    const { args, outputs } = groupArguments(rule, selection, survey, ensemble.leader.profile.segmentDuration);
    const { inputs } = new FrameGate(outputs.length, ensemble);
    return { args, outputs: outputs.map((output, i) => ({ args: output, sink: inputs[i]! })) };
  }

  return {
    name,
    rule,
    suffixes: groupSuffixes(name, rule),
    lazyMs: rule.lazy ? LAZY_MS : undefined,
    run: (attempt) => encode(attempt, { clock: server.clock, batched: true, plan: (survey) => plan(attempt, survey) }),
  };
}
