import type { ActionInput, ActionName, ActionResult, Actions } from '@eddycast/openapi';
import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { useClient } from './session.js';

/** Something that is being fetched. `<Loaded>` shows each of its states. */
export interface Loading<T> {
  /** It stays while a refresh is under way or has failed, and is cleared when the question changes. */
  readonly data: T | undefined;
  readonly error: Error | undefined;
  readonly reload: () => void;
}

export interface LoadOptions {
  /** Asks again this long after each answer, while the tab is in view. */
  refreshMs?: number;
}

const toError = (thrown: unknown): Error => (thrown instanceof Error ? thrown : new Error(String(thrown)));

/** Runs `load` now and whenever `deps` change. An answer that was overtaken is dropped. */
export function useLoad<T>(
  load: (signal: AbortSignal) => Promise<T>,
  deps: readonly unknown[],
  { refreshMs }: LoadOptions = {},
): Loading<T> {
  const question = useMemo(() => ({ load }), deps);
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<{ question: object; data?: T; error?: Error }>();

  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    let timer: number | undefined;
    const again = (): void => {
      if (document.hidden) document.addEventListener('visibilitychange', again, { once: true, signal });
      else void run();
    };
    const run = async (): Promise<void> => {
      try {
        const data = await question.load(signal);
        if (!signal.aborted) setAnswer({ question, data });
      } catch (thrown) {
        const error = toError(thrown);
        if (!signal.aborted) setAnswer((last) => ({ ...(last?.question === question && last), question, error }));
      }
      if (refreshMs && !signal.aborted) timer = setTimeout(again, refreshMs);
    };
    void run();
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [question, attempt, refreshMs]);

  const reload = useCallback(() => setAttempt((count) => count + 1), []);
  const current = answer?.question === question ? answer : undefined;
  return { data: current?.data, error: current?.error, reload };
}

/** Calls an action that reads, and again whenever its parameters change. */
export function useQuery<Name extends ActionName>(
  name: Name,
  params: ActionInput<Actions[Name]>,
  options?: LoadOptions,
): Loading<ActionResult<Actions[Name]>> {
  const client = useClient();
  const call = (): Promise<unknown> => client.request(name, params);
  return useLoad(call, [client, name, JSON.stringify(params)], options) as Loading<ActionResult<Actions[Name]>>;
}

/** Something that the user starts, such as saving a form. */
export interface Task<Args extends unknown[]> {
  /** Does nothing while it is running already. A failure goes to `error`. */
  readonly run: (...args: Args) => void;
  readonly busy: boolean;
  readonly error: Error | undefined;
}

export function useTask<Args extends unknown[]>(work: (...args: Args) => Promise<unknown>): Task<Args> {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const running = useRef(false);
  const run = async (args: Args): Promise<void> => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    try {
      await work(...args);
      setState({ busy: false });
    } catch (thrown) {
      setState({ busy: false, error: toError(thrown) });
    } finally {
      running.current = false;
    }
  };
  return { run: (...args) => void run(args), busy: state.busy, error: state.error };
}
