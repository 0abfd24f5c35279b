import { readFile } from 'node:fs/promises';
import { corpusPath } from './tools.js';

const XLINK = 'xlink-minimal.xsd';

const readSchema = (name: string): Promise<string> => readFile(corpusPath(`dash-schema/${name}`), 'utf8');

/** What is wrong with a manifest by the DASH schema, which is in the corpus. A valid one gives no errors. */
export async function validateMpd(xml: string): Promise<string[]> {
  const { validateXML } = await import('xmllint-wasm');
  // The schema imports XLink from the web; the corpus has a stand-in.
  const schema = (await readSchema('DASH-MPD.xsd')).replace(/(schemaLocation=")[^"]*xlink\.xsd/, `$1${XLINK}`);
  const { valid, errors, rawOutput } = await validateXML({
    xml: { fileName: 'manifest.mpd', contents: xml },
    schema: { fileName: 'DASH-MPD.xsd', contents: schema },
    preload: { fileName: XLINK, contents: await readSchema(XLINK) },
  });
  if (valid) return [];
  return errors.length > 0 ? errors.map(({ message }) => message) : [rawOutput];
}
