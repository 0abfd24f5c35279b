import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { EffectCanvas, ParamControls, useBundledEffects, type Values } from '../../effects/index.js';
import { Button, Loaded, Notice, Select } from '../../ui/index.js';

/** A layer right over a video element, and so under the player's controls, in full screen too. */
function useLayerOver(video: HTMLVideoElement): HTMLElement {
  const [layer] = useState(() => document.createElement('div'));
  useLayoutEffect(() => {
    Object.assign(layer.style, { position: 'absolute', inset: '0', pointerEvents: 'none' });
    video.after(layer);
    return () => layer.remove();
  }, [layer, video]);
  return layer;
}

export default function Filter({ video }: { video: HTMLVideoElement }): ReactNode {
  const filters = useBundledEffects('filter');
  const [id, setId] = useState('film');
  const [params, setParams] = useState<Values>({});
  const [problem, setProblem] = useState<Error>();
  const layer = useLayerOver(video);
  const effect = filters.data?.find((each) => each.id === id)?.effect;
  const chain = useMemo(() => (effect ? [{ effect, params }] : []), [effect, params]);

  return (
    <Loaded from={filters}>
      {(all) => (
        <>
          <Select
            label="Look"
            value={id}
            options={all.map((each) => ({ value: each.id, label: each.effect.name }))}
            onChange={(next) => {
              setId(next);
              setParams({});
            }}
          />
          {problem && <Notice tone="danger">{problem.message}</Notice>}
          {effect && <ParamControls key={id} effect={effect} values={params} onChange={setParams} />}
          <Button small icon="undo" disabled={Object.keys(params).length === 0} onClick={() => setParams({})}>
            Reset
          </Button>
          {createPortal(
            // WebGL2 draws the same picture, and needs no shader translator to be downloaded first.
            <EffectCanvas video={video} effects={chain} backend="webgl2" onError={setProblem} style={FILL} />,
            layer,
          )}
        </>
      )}
    </Loaded>
  );
}

const FILL = { height: '100%' };
