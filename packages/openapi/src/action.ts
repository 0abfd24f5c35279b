import type { z } from 'zod';

/** An object schema, perhaps with checks or a transform across its fields. */
export type ParamsSchema = z.ZodObject | z.ZodPipe<z.ZodObject, z.ZodType>;

/** All that there is to say about an action, short of carrying it out. */
export interface Action<
  Name extends string = string,
  Params extends ParamsSchema = ParamsSchema,
  Result extends z.ZodObject = z.ZodObject,
> {
  name: Name;
  /** The API version that callers must name, such as `2016-11-01`. */
  version: string;
  /** What it does, for the reference page. */
  summary: string;
  /** Made of the helpers in `field`. */
  params: Params;
  /** The answer, less its `RequestId`. */
  result: Result;
  /** Marks an action that ApsaraVideo does not have. */
  extension?: true;
}

/** What a client passes to an action. */
export type ActionInput<A extends Action> = z.input<A['params']>;
/** What an action's handler is given: checked, converted, and with the defaults filled in. */
export type ActionParams<A extends Action> = z.output<A['params']>;
/** What an action answers, less its `RequestId`. */
export type ActionResult<A extends Action> = z.output<A['result']>;

type Returned<A extends Action> = keyof A['result']['shape'] extends never ? ActionResult<A> | void : ActionResult<A>;

/** Carries out an action, and throws `ApiError` to refuse. If the result is empty, it need return nothing. */
export type ActionHandler<A extends Action> = (params: ActionParams<A>) => Returned<A> | Promise<Returned<A>>;

/** Declares an action. Validation, the typed client and the reference page all follow from the declaration. */
export function defineAction<const Name extends string, Params extends ParamsSchema, Result extends z.ZodObject>(
  action: Action<Name, Params, Result>,
): Action<Name, Params, Result> {
  return action;
}
