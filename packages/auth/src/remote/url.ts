import { escapePiece, queryPieces, splitPiece } from '../escape.js';
import type { RemoteAuthRule } from './rule.js';
import { findVariable, VARIABLE, type RemoteAuthRequest } from './variables.js';

const DOT_SEGMENT = /^(\.|%2e){1,2}$/i;

/**
 * The URL to ask about a request. Nothing that the client sent can add a path segment, climb out of one, or stand in
 * for an argument that the rule's URL sets.
 */
export function remoteAuthUrl(rule: RemoteAuthRule, request: RemoteAuthRequest): string {
  const fill = (template: string): string =>
    template.replace(VARIABLE, (_, name: string) => findVariable(name)?.(request) ?? '');

  const [, base = '', ownQuery = ''] = /^([^?]*)\??(.*)$/s.exec(rule.url)!;
  const path = base.split('/').map((segment) => {
    const filled = fill(segment);
    // URL parsers take `%2E` for a dot too, so these dots are escaped twice.
    return filled !== segment && DOT_SEGMENT.test(filled) ? filled.replace(/\.|%2e/gi, '%252E') : filled;
  });
  const own = queryPieces(fill(ownQuery));
  const query = [...own, ...passedPieces(rule, request.query, own)].join('&');
  return path.join('/') + (query && `?${query}`);
}

function passedPieces({ passMode, passArgs }: RemoteAuthRule, query: string, own: string[]): string[] {
  if (passMode === 'none') return [];
  const taken = new Set(own.map((piece) => looseName(decodedName(piece))));
  const passes = {
    all: () => true,
    only: (name: string) => passArgs.includes(name),
    except: (name: string) => !passArgs.includes(name),
  }[passMode];
  const isPassed = (name: string): boolean => passes(name) && !taken.has(looseName(name));
  return queryPieces(query)
    .filter((piece) => isPassed(decodedName(piece)))
    .map((piece) => splitPiece(piece).map(keepPlus).join('='));
}

function decodedName(piece: string): string {
  const [name] = splitPiece(piece);
  return /[%+]/.test(name) ? new URLSearchParams(`name=${name}`).get('name')! : name;
}

/** Some frameworks read `App`, `app[]` and ` app` as `app`, and `user.id` as `user_id`. */
function looseName(name: string): string {
  return name
    .replace(/\[[^[]*\].*|\0.*/s, '')
    .trim()
    .replace(/[. []/g, '_')
    .toLowerCase();
}

/** Whether `+` means a space is for the auth server to say. */
function keepPlus(side: string): string {
  return side.split('+').map(escapePiece).join('+');
}
