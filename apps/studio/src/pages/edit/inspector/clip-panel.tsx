import type { ReactNode } from 'react';
import { Button, Facts, formatDuration, Slider } from '../../../ui/index.js';
import { setVolume, trimClip } from '../model/changes.js';
import type { Clip, Edit } from '../model/edit.js';
import { formatRate } from '../model/timecode.js';
import { moveBy, trim } from '../state/commands.js';
import { change } from '../state/session.js';
import { Panel } from './panel.js';
import { TimeField } from './time-field.js';

export function ClipPanel({ edit, clip }: { edit: Edit; clip: Clip }): ReactNode {
  const { id, media } = clip;
  const index = edit.clips.indexOf(clip);
  // An in point that is typed past the out point opens that one, which is likely to be typed next.
  const setIn = (frame: number): void =>
    trim(id, 'in', frame, undefined, frame < clip.out ? edit : trimClip(edit, id, 'out', Infinity));
  return (
    <Panel title={`Clip ${index + 1}`} description={media.name}>
      <div className="edit-pair">
        <TimeField label="In" rate={edit.rate} frame={clip.in} onChange={setIn} />
        <TimeField label="Out" rate={edit.rate} frame={clip.out} onChange={(frame) => trim(id, 'out', frame)} />
      </div>
      {media.audio && (
        <Slider
          label="Volume"
          min={0}
          max={200}
          step={5}
          value={Math.round(clip.volume * 100)}
          format={(percent) => `${percent}%`}
          onChange={(percent) => change((now) => setVolume(now, id, percent / 100), `volume ${id}`)}
        />
      )}
      <div className="edit-pair">
        <Button small icon="chevron-left" disabled={index === 0} onClick={() => moveBy(id, -1)}>
          Move earlier
        </Button>
        <Button small icon="chevron-right" disabled={index === edit.clips.length - 1} onClick={() => moveBy(id, 1)}>
          Move later
        </Button>
      </div>
      <Facts
        facts={{
          Picture: `${media.width} × ${media.height}, ${formatRate(media.rate)}`,
          Sound: media.audio ? undefined : 'None',
          'Whole length': formatDuration(media.duration),
          'Converted by': media.converted ? 'ffmpeg.wasm' : undefined,
        }}
      />
    </Panel>
  );
}
