import { Fragment, type ReactNode } from 'react';
import { Button, Card, Select } from '../../../ui/index.js';
import { setRate } from '../model/changes.js';
import { EMPTY_EDIT, scaleTo, type Edit, type Size } from '../model/edit.js';
import { formatRate } from '../model/timecode.js';
import { SHORTCUTS } from '../shortcuts.js';
import { change } from '../state/session.js';

const SHAPES = { 'Wide, 16:9': [16, 9], 'Tall, 9:16': [9, 16], 'Square, 1:1': [1, 1], 'Classic, 4:3': [4, 3] } as const;
const RATES = [24000 / 1001, 24, 25, 30000 / 1001, 30, 50, 60000 / 1001, 60];
const FITS = [
  { value: 'contain', label: 'Show whole, with bars' },
  { value: 'cover', label: 'Crop to fill' },
] as const;

const keyOf = ({ width, height }: Size): string => `${width} × ${height}`;

export function EditPanel({ edit }: { edit: Edit }): ReactNode {
  const side = Math.min(edit.size.width, edit.size.height);
  const shapes = [
    ...Object.entries(SHAPES).map(([label, [width, height]]) => ({ label, size: scaleTo({ width, height }, side) })),
    ...edit.clips.map(({ media }) => ({ label: `Like ${media.name}`, size: scaleTo(media, side) })),
    { label: keyOf(edit.size), size: edit.size },
  ].filter(({ size }, index, all) => all.findIndex((other) => keyOf(other.size) === keyOf(size)) === index);
  const rates = [...new Set([...RATES, edit.rate])].sort((a, b) => a - b);

  return (
    <Card className="edit-inspector" title="Whole edit" description="Select a clip, transition or filter to change it.">
      <div className="edit-pair">
        <Select
          label="Shape"
          value={keyOf(edit.size)}
          options={shapes.map(({ label, size }) => ({ label, value: keyOf(size) }))}
          onChange={(key) => change((now) => ({ ...now, size: shapes.find(({ size }) => keyOf(size) === key)!.size }))}
        />
        <Select
          label="Frame rate"
          value={String(edit.rate)}
          options={rates.map((rate) => ({ value: String(rate), label: formatRate(rate) }))}
          onChange={(rate) => change((now) => setRate(now, Number(rate)))}
        />
      </div>
      <Select
        label="Clips of another shape"
        value={edit.fit}
        options={FITS}
        onChange={(fit) => change((now) => ({ ...now, fit }))}
      />
      <details>
        <summary>Keyboard shortcuts</summary>
        <dl className="facts edit-keys">
          {Object.entries(SHORTCUTS).map(([keys, effect]) => (
            <Fragment key={keys}>
              <dt>
                <kbd>{keys}</kbd>
              </dt>
              <dd>{effect}</dd>
            </Fragment>
          ))}
        </dl>
      </details>
      <Button small icon="trash" onClick={() => change(() => EMPTY_EDIT)}>
        Clear the timeline
      </Button>
    </Card>
  );
}
