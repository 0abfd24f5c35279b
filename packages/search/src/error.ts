import { EddycastError } from '@eddycast/media';

/** A stretch of text, in the units that `slice` takes. */
export interface Span {
  /** From 0. */
  readonly position: number;
  /** 0 where something is missing. */
  readonly length: number;
}

/** The parameters of a search, as `SearchMedia` names them. */
export type SearchParameter = 'Match' | 'Fields' | 'SortBy' | 'PageNo' | 'PageSize' | 'ScrollToken';

/** A search that cannot be made. Its code is `MATCH_SYNTAX` for `Match`, and otherwise `INVALID_SEARCH`. */
export class SearchError extends EddycastError implements Span {
  override readonly name: string = 'SearchError';
  readonly parameter: SearchParameter;
  /** Where the fault starts in the parameter, from 0. */
  readonly position: number;
  /** 0 where something is missing. */
  readonly length: number;
  /** The message, less the parameter and the position. */
  readonly problem: string;

  constructor(parameter: SearchParameter, problem: string, span?: Span) {
    const place = span ? ` at position ${span.position}` : '';
    super(parameter === 'Match' ? 'MATCH_SYNTAX' : 'INVALID_SEARCH', `${parameter} is wrong${place}: ${problem}.`);
    this.parameter = parameter;
    this.position = span?.position ?? 0;
    this.length = span?.length ?? 0;
    this.problem = problem;
  }
}

/** Some of a user's text, for a message. */
export function shown(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
