/** Text in UTF-8 or UTF-16, marked or not. Failing those, `guessed` is told which legacy code page was used. */
export function decodeText(bytes: Uint8Array, guessed: (encoding: string) => void): string {
  const [first, second] = bytes;
  // These formats all begin with an ASCII character, so in UTF-16 one of the first two bytes is zero.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  // GB 18030 comes before the Western code page, since its second bytes would be misread as backslashes.
  for (const encoding of ['utf-8', 'gb18030']) {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
      if (encoding !== 'utf-8') guessed(encoding);
      return text;
    } catch {
      continue;
    }
  }
  guessed('windows-1252');
  return new TextDecoder('windows-1252').decode(bytes);
}
