import { isRecord } from '../params/schema.js';

// A bare carriage return would be read as a line feed (XML 1.0 2.11).
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
// XML 1.0 2.2: not even a character reference may stand for these.
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A document in which each key is an element, and an array is its element repeated. */
export function toXml(root: string, value: object): string {
  return `<?xml version="1.0" encoding="UTF-8"?>${element(root, value)}`;
}

function element(key: string, value: unknown): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) return value.map((item) => element(key, item)).join('');
  const name = key.replace(/^(?![a-z_])|[^\w.-]/gi, '_');
  const content = isRecord(value)
    ? Object.entries(value)
        .map(([child, each]) => element(child, each))
        .join('')
    : escapeText((value as string | number | boolean).toString());
  return `<${name}>${content}</${name}>`;
}

/** What XML cannot hold is spelled as in JSON: `\u0007`. */
function escapeText(text: string): string {
  return text
    .replace(/[&<>\r]/g, (char) => ENTITIES[char]!)
    .replace(UNWRITABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
