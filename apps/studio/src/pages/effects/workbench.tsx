import type { Effect } from '@eddycast/gecf';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Entry } from '../../effects/catalog.js';
import { ParamControls, type Values } from '../../effects/index.js';
import { controlsOf } from '../../effects/params.js';
import { Button, Card, Notice, Slider, Switch } from '../../ui/index.js';
import { CodeCard } from './code/code-card.js';
import { useCompiled } from './code/use-compiled.js';
import { Preview, progressAt } from './preview/preview.js';

/** An edit may remove a param or narrow it, so a value lasts only while its declaration stands. */
function useValues(effect: Effect): [Values, (values: Values) => void] {
  const [set, setSet] = useState<{ values: Values; of: Effect }>({ values: {}, of: effect });
  const values = useMemo(() => {
    const declaration = (of: Effect, key: string): string =>
      JSON.stringify(controlsOf(of).find((control) => control.key === key)?.param);
    const standing = Object.entries(set.values).filter(
      ([key]) => declaration(effect, key) === declaration(set.of, key),
    );
    return Object.fromEntries(standing);
  }, [set, effect]);
  return [values, (next) => setSet({ values: next, of: effect })];
}

/** One effect: a large preview, its controls and, if asked for, its source. */
export function Workbench({ entry, editing }: { entry: Entry; editing: boolean }): ReactNode {
  const { effect } = entry;
  const outcome = useCompiled(entry);
  const [params, setParams] = useValues(effect);
  const [comparing, setComparing] = useState(false);
  const [held, hold] = useState<number>();
  const stepAt = useCallback(
    (time: number) => ({ effect, params, progress: held ?? progressAt(time) }),
    [effect, params, held],
  );
  const split = comparing && effect.kind === 'filter';

  return (
    <div className={editing ? 'effects-bench effects-editing' : 'effects-bench'}>
      <div className="stack effects-stage">
        <Preview label={`A preview of ${effect.name}`} {...{ stepAt, split }}>
          {split && (
            <div className="effects-split" aria-hidden>
              <span>Before</span>
              <span>After</span>
            </div>
          )}
        </Preview>
        {!editing && outcome?.problem && <Notice tone="danger">{outcome.problem}</Notice>}
        {effect.warnings.map((warning) => (
          <Notice key={warning} tone="warning">
            {warning}
          </Notice>
        ))}
      </div>
      <Card
        title="Controls"
        actions={
          <Button small icon="undo" disabled={Object.keys(params).length === 0} onClick={() => setParams({})}>
            Reset
          </Button>
        }
      >
        <ParamControls effect={effect} values={params} onChange={setParams} />
        <div className="stack effects-viewing">
          {effect.kind === 'filter' ? (
            <Switch label="Compare with the original" checked={comparing} onChange={setComparing} />
          ) : (
            <Switch
              label="Hold at one point"
              checked={held !== undefined}
              onChange={(on) => hold(on ? 0.5 : undefined)}
            />
          )}
          {held !== undefined && (
            <Slider
              label="Progress"
              {...{ min: 0, max: 1, step: 0.01, value: held }}
              format={(value) => `${Math.round(100 * value)}%`}
              onChange={hold}
            />
          )}
        </div>
      </Card>
      {editing && <CodeCard {...{ entry, outcome }} />}
    </div>
  );
}
