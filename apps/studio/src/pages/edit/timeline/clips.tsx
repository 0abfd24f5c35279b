import { useState, type ReactNode } from 'react';
import { useStore } from '../../../store.js';
import { Icon } from '../../../ui/index.js';
import { moveClip } from '../model/changes.js';
import { framesIn, layOut, type Edit, type Placed } from '../model/edit.js';
import { formatTimecode } from '../model/timecode.js';
import { arrowStep } from '../shortcuts.js';
import { goTo, moveBy, placeOf, trim } from '../state/commands.js';
import { change, currentEdit, playhead, selection } from '../state/session.js';
import { drag, dragging } from './drag.js';
import { Filmstrip } from './filmstrip.js';
import { Handle, type View } from './handle.js';

/** Two clips that overlap are drawn meeting in the middle of their transition. */
const edgesOf = ({ start, end, fadeIn, fadeOut }: Placed): [number, number] => [start + fadeIn / 2, end - fadeOut / 2];

export function Clips({ edit, view }: { edit: Edit; view: View }): ReactNode {
  const [lifted, setLifted] = useState<{ id: number; pixels: number }>();
  const selected = useStore(selection);
  const all = layOut(edit);
  const { scale } = view;

  /** The place in the row for a clip that is dragged: it passes another when its leading edge passes that one's middle. */
  const landing = (id: number, pixels: number): number => {
    const from = all.findIndex(({ clip }) => clip.id === id);
    const [left, right] = edgesOf(all[from]!).map((edge) => edge + pixels / scale) as [number, number];
    return all.filter(({ start, end }, index) => index !== from && (start + end) / 2 < (index < from ? left : right))
      .length;
  };
  const marker = (id: number, pixels: number): number => {
    const index = landing(id, pixels);
    const isLater = index > all.findIndex(({ clip }) => clip.id === id);
    return edgesOf(all[index]!)[isLater ? 1 : 0] * scale;
  };

  return (
    <div className="edit-clips" role="group" aria-label="Clips">
      {all
        .map((placed, index) => {
          const { clip, start, end, fadeIn } = placed;
          const { id, media } = clip;
          const [left, right] = edgesOf(placed).map((edge) => edge * scale) as [number, number];
          const isSelected = selected?.kind === 'clip' && selected.id === id;
          const select = (): void => selection.set({ kind: 'clip', id });
          const handle = { edit, scale, selected: isSelected, max: framesIn(media, edit.rate), onSelect: select };
          const length = formatTimecode(end - start, edit.rate);
          return [
            <div
              key={id}
              className="edit-item edit-clip"
              data-selected={isSelected || undefined}
              data-lifted={lifted?.id === id || undefined}
              style={{ left, width: right - left, translate: lifted?.id === id ? lifted.pixels : undefined }}
            >
              <button
                type="button"
                className="edit-block"
                aria-label={`Clip ${index + 1}: ${media.name} ${length}`}
                aria-pressed={isSelected}
                onClick={() => {
                  select();
                  const now = placeOf(currentEdit(), id)!;
                  if (playhead.get() < now.start || playhead.get() >= now.end) goTo(now.start + now.fadeIn);
                }}
                onKeyDown={(event) => {
                  if (!event.altKey || !arrowStep(event)) return;
                  event.preventDefault();
                  moveBy(id, Math.sign(arrowStep(event)));
                }}
                onPointerDown={(event) =>
                  drag(
                    event,
                    (pixels) => setLifted({ id, pixels }),
                    (pixels) => {
                      setLifted(undefined);
                      change((now) => moveClip(now, id, landing(id, pixels)));
                    },
                  )
                }
              >
                <Filmstrip
                  media={media}
                  scale={scale * edit.rate}
                  offset={(clip.in + fadeIn / 2) * scale}
                  from={Math.max(0, view.left - left)}
                  to={Math.min(right, view.right) - left}
                />
                <span className="edit-caption">
                  {media.audio && clip.volume > 0 && <Icon name="sound" size={13} />}
                  <span className="truncate">{media.name}</span> <span className="mono">{length}</span>
                </span>
              </button>
              <Handle
                {...handle}
                side="start"
                label={`In point of clip ${index + 1}`}
                frame={clip.in}
                onChange={(frame, from, gesture) => {
                  trim(id, 'in', frame, gesture, from);
                  // The row closes up at once, so it is shifted to keep this edge under the pointer.
                  if (gesture) dragging.set({ shift: placeOf(currentEdit(), id)!.clip.in - clip.in });
                }}
              />
              <Handle
                {...handle}
                side="end"
                label={`Out point of clip ${index + 1}`}
                frame={clip.out}
                onChange={(frame, from, gesture) => trim(id, 'out', frame, gesture, from)}
              />
            </div>,
            index < all.length - 1 && (
              <Join
                key={`after ${id}`}
                placed={placed}
                number={index + 1}
                scale={scale}
                selected={selected?.kind === 'transition' && selected.id === id}
              />
            ),
          ];
        })
        .flat()}
      {lifted && <div className="edit-landing" style={{ left: marker(lifted.id, lifted.pixels) }} />}
    </div>
  );
}

/** Where two clips meet: a cut, or a transition. */
function Join(props: { placed: Placed; number: number; scale: number; selected: boolean }): ReactNode {
  const { placed, number, scale, selected } = props;
  const { clip, end, fadeOut } = placed;
  const name = clip.transition?.effect.name;
  const label = `${name ? `${name} transition` : 'Add a transition'} after clip ${number}`;
  return (
    <div
      className="edit-join"
      data-set={name && true}
      style={{ left: (end - fadeOut) * scale, width: fadeOut * scale }}
    >
      <button
        type="button"
        aria-label={label}
        title={label}
        aria-pressed={selected}
        onClick={() => {
          selection.set({ kind: 'transition', id: clip.id });
          goTo(end - fadeOut / 2);
        }}
      >
        {name ?? <Icon name="plus" size={14} />}
      </button>
    </div>
  );
}
