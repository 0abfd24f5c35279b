import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@eddycast/openapi';
import {
  ffmpeg,
  hasFfmpeg,
  KEY_VARIABLES,
  KEYS,
  makeClip,
  startEddycast,
  startServe,
  tempFolder,
} from '@eddycast/testkit';
import { expect, it, onTestFinished } from 'vitest';

it.skipIf(!hasFfmpeg)('imports every file that it can, and names the cause for each of the others', async () => {
  const [data, folder] = [tempFolder(), tempFolder()];
  const server = await startServe(
    data,
    ['--upload-limit', '100000', '--public-url', 'https://video.invalid'],
    KEY_VARIABLES,
  );
  onTestFinished(() => server.kill());
  const path = (name) => join(folder, name);
  const clip = await makeClip({ format: 'mp4', seconds: 2, size: '64x36', rate: '10', gop: 10 });
  copyFileSync(clip, path('Cafe\u0301 讲座.MP4'));
  await ffmpeg('-i', clip, '-frames:v', '1', path('cover.png'));
  const contents = {
    'words.vtt': 'WEBVTT\n',
    'empty.mp4': '',
    'large.mp4': Buffer.alloc(100_001),
    'text.mp4': 'Hello',
  };
  for (const [name, content] of Object.entries(contents)) writeFileSync(path(name), content);

  const files = ['none.mp4', 'Cafe\u0301 讲座.MP4', 'cover.png', ...Object.keys(contents), ''].map(path);
  const child = startEddycast(['import', ...files, '--tags', 'a,b', '--data', data], KEY_VARIABLES);
  expect(await child.exited).toBe(1);
  const rows = child.output.stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  expect(rows).toEqual(files.slice(1, 4).map((file) => [expect.stringMatching(/^[\da-f]{32}$/), 'Normal', file]));
  expect(child.output.stderr.trimEnd().split('\n')).toEqual(
    [
      /none\.mp4: There is no such file/,
      /empty\.mp4: It is empty/,
      /large\.mp4: .*upload-limit/,
      /: It is a folder/,
      /text\.mp4: \w+ is UploadFail: ./,
    ].map((line) => expect.stringMatching(line)),
  );

  const endpoint = JSON.parse(readFileSync(join(data, 'addresses.json'), 'utf8')).localUrl;
  const client = createClient({ endpoint, ...KEYS });
  for (const [i, [SearchType, title]] of [
    ['video', 'Caf\u00e9 讲座'],
    ['image', 'cover'],
    ['attached', 'words'],
  ].entries()) {
    const found = await client.call('SearchMedia', { SearchType, Match: `Title='${title}' and Tags='b'` });
    expect(found.MediaList).toMatchObject([{ MediaId: rows[i][0] }]);
  }
  const { Mezzanine } = await client.call('GetMezzanineInfo', { VideoId: rows[0][0] });
  const stored = await fetch(Mezzanine.FileURL.replace('https://video.invalid', endpoint));
  expect(Buffer.from(await stored.arrayBuffer())).toEqual(readFileSync(clip));
});
