import { loadEffect } from '@eddycast/gecf';
import { use, useEffect, useState } from 'react';
import { updateEffect, type Entry } from '../../../effects/catalog.js';
import { messageOf } from '../../../ui/index.js';
import { PainterContext } from '../preview/preview.js';

const TYPING_MS = 150;

/** What became of the latest draft to be compiled. It is undefined until there has been one. */
export type Outcome = { problem: string | undefined } | undefined;

/** Compiles an entry's draft as it changes. One that compiles becomes the effect, and one that does not changes nothing. */
export function useCompiled({ id, files, edits, draft, effect }: Entry): Outcome {
  const renderer = use(PainterContext)?.renderer;
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => {
    if (!renderer) return undefined;
    let isLatest = true;
    const isNew = JSON.stringify(draft) !== JSON.stringify(edits);
    const compile = async (): Promise<void> => {
      const next = isNew ? await loadEffect({ ...files, ...draft }) : effect;
      let unused = next;
      try {
        await renderer.prepare(next);
        if (isNew && isLatest) {
          updateEffect(id, { effect: next, edits: draft });
          unused = effect;
        }
      } finally {
        if (isNew) renderer.release(unused);
      }
    };
    const report = (problem: string | undefined): void => void (isLatest && setOutcome({ problem }));
    const timer = setTimeout(
      () =>
        void compile()
          .then(() => undefined, messageOf)
          .then(report),
      isNew ? TYPING_MS : 0,
    );
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [renderer, draft]);
  return outcome;
}
