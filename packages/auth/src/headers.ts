/** Request headers as Node gives them, or as `fetch` does. */
export type HeaderSource =
  { get(name: string): string | null } | Readonly<Record<string, string | readonly string[] | undefined>>;

/** The value of a header, whose `name` is given in lower case. Repeated values are joined (RFC 9110 5.3). */
export function readHeader(headers: HeaderSource, name: string): string | undefined {
  if (typeof headers.get === 'function') return headers.get(name) ?? undefined;
  const value: unknown = Object.entries(headers).find(([other]) => other.toLowerCase() === name)?.[1];
  return Array.isArray(value) ? value.join(', ') : (value as string | undefined);
}
