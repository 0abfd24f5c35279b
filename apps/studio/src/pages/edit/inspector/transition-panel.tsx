import type { Effect } from '@eddycast/gecf';
import type { ReactNode } from 'react';
import { ParamControls } from '../../../effects/index.js';
import { useStore } from '../../../store.js';
import { Notice, Select } from '../../../ui/index.js';
import { EffectTiles } from '../effect-tiles.js';
import { roomAfter, setTransition } from '../model/changes.js';
import type { Clip, Edit, Transition } from '../model/edit.js';
import { formatTimecode } from '../model/timecode.js';
import { placeOf } from '../state/commands.js';
import { effects } from '../state/effects.js';
import { change, currentEdit, seek } from '../state/session.js';
import { Panel } from './panel.js';
import { TimeField } from './time-field.js';

/** What leads from `clip` to the next. */
export function TransitionPanel({ edit, clip }: { edit: Edit; clip: Clip }): ReactNode {
  const choices = useStore(effects).filter(({ kind }) => kind === 'transition');
  const { id, transition } = clip;
  const index = edit.clips.indexOf(clip);
  const next = edit.clips[index + 1]!;
  const room = roomAfter(edit, id);
  const description = `Between clips ${index + 1} and ${index + 2}`;

  const set = (to: Transition | undefined): void => {
    change((now) => setTransition(now, id, to));
    const { end, fadeOut } = placeOf(currentEdit(), id)!;
    seek(end - fadeOut / 2);
  };
  // A new transition lasts a second, or half of what short clips have to give.
  const pick = (effect: Effect | undefined): void =>
    set(effect && { effect, params: {}, frames: transition?.frames ?? Math.min(edit.rate, room / 2) });

  if (!transition) {
    const stills = [
      { media: clip.media, seconds: (clip.out - 1) / edit.rate },
      { media: next.media, seconds: next.in / edit.rate },
    ];
    return (
      <Panel title="Add a transition" description={description}>
        {room > 0 ? (
          <EffectTiles kind="transition" stills={stills} onPick={pick} />
        ) : (
          <Notice>Another transition takes up the whole of one of these clips. Shorten that one first.</Notice>
        )}
      </Panel>
    );
  }
  const options = choices.map(({ name }, at) => ({ value: String(at), label: name }));
  return (
    <Panel title="Transition" description={description}>
      <div className="edit-pair">
        <Select
          autoFocus={document.activeElement?.closest('.edit-effects') instanceof Element}
          label="Kind"
          value={String(choices.indexOf(transition.effect))}
          options={[{ value: '-1', label: 'None, a cut' }, ...options]}
          onChange={(at) => pick(choices[Number(at)])}
        />
        <TimeField
          label="Length"
          hint={`Up to ${formatTimecode(room, edit.rate)}`}
          rate={edit.rate}
          frame={transition.frames}
          onChange={(frames) => set({ ...transition, frames })}
        />
      </div>
      <ParamControls
        effect={transition.effect}
        values={transition.params}
        onChange={(params) => change((now) => setTransition(now, id, { ...transition, params }), `params ${id}`)}
      />
    </Panel>
  );
}
