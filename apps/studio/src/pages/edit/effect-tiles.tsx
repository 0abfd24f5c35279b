import { createRenderer, type Effect, type Source } from '@eddycast/gecf';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { useTask } from '../../api/index.js';
import { useStore } from '../../store.js';
import { FileButton, Notice } from '../../ui/index.js';
import type { Media } from './media/media.js';
import { thumbnail, THUMBNAIL } from './media/thumbnails.js';
import { effects, openEffect } from './state/effects.js';

/** A place in a file. */
export interface Still {
  media: Media;
  seconds: number;
}

interface EffectTilesProps {
  kind: Effect['kind'];
  /** What the effects are shown on: one picture for a filter, and two for a transition. */
  stills: Still[];
  onPick: (effect: Effect) => void;
}

export function EffectTiles({ kind, stills, onPick }: EffectTilesProps): ReactNode {
  const all = useStore(effects);
  const choices = useMemo(() => all.filter((effect) => effect.kind === kind), [all, kind]);
  const list = useRef<HTMLDivElement>(null);
  const open = useTask(async (files: File[]) => onPick(await openEffect(files, kind)));

  useEffect(() => {
    const stop = new AbortController();
    // Without its picture a tile still has its name, and the preview says what is wrong.
    paint([...list.current!.querySelectorAll('canvas')], choices, stills, stop.signal).catch(() => undefined);
    return () => stop.abort();
  }, [choices]);

  return (
    <>
      <div ref={list} className="edit-effects">
        {choices.map((effect, index) => (
          <button key={index} type="button" onClick={() => onPick(effect)}>
            <canvas {...THUMBNAIL} aria-hidden />
            <span className="truncate">{effect.name}</span>
          </button>
        ))}
      </div>
      {open.error && <Notice tone="danger">{open.error.message}</Notice>}
      <FileButton
        small
        icon="folder"
        busy={open.busy}
        onFiles={open.run}
        accept={kind === 'filter' ? '.zip,.cube,.png' : '.zip,.glsl'}
      >
        Open a {kind} file
      </FileButton>
    </>
  );
}

async function paint(
  tiles: HTMLCanvasElement[],
  choices: Effect[],
  stills: Still[],
  signal: AbortSignal,
): Promise<void> {
  const inputs = (await Promise.all(stills.map(({ media, seconds }) => thumbnail(media, seconds, signal)))) as Source[];
  // WebGL2 compiles a dozen shaders sooner, as it needs no translators.
  const renderer = await createRenderer({ backend: 'webgl2' });
  try {
    for (const [index, effect] of choices.entries()) {
      if (signal.aborted) return;
      const frame = await renderer.renderFrame({ inputs, effects: [effect], progress: 0.4, time: 1 });
      tiles[index]!.getContext('2d')!.drawImage(frame, 0, 0);
      frame.close();
      await new Promise(requestAnimationFrame);
    }
  } finally {
    renderer.dispose();
  }
}
