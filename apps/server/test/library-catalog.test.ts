import { FIELDS } from '@eddycast/search';
import { hasFfmpeg, waitFor } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { openCatalog } from '../src/plugins/library/catalog/index.js';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, refusedWith } from './api-helpers.js';
import { manualClock, startServer } from './harness.js';
import { libraryOf, tinyClip } from './library-helpers.js';

const file = (key, more) => ({ bucket: 'library', key, size: 2048, contentType: 'video/mp4', format: 'mp4', ...more });
const MUSIC = '28ba2b26d540446c94cdd2c4c48090e5';

/** A server, and a way to add assets at a time, with no files behind them. */
async function start(data) {
  const clock = manualClock();
  const server = await startServer({ clock, data });
  const catalog = await openCatalog(server.context);
  async function add(id, draft, time) {
    if (time) clock.time = Date.parse(time);
    await catalog.add({ id, kind: 'video', status: 'Normal', ...draft });
    // Alibaba's clients sign with the real time.
    clock.time = Date.now();
  }
  clock.time = Date.now();
  return { server, clock, add };
}

const idsOf = ({ MediaList }) => MediaList.map(({ MediaId }) => MediaId);

describe.each([
  ['pop-core', popCore],
  ['openapi-core', openapiCore],
])('through %s', (_name, client) => {
  it('drives every action, and gives the right rows for the published statements', async () => {
    const { server, add } = await start();
    const [send, driven] = [client(server.url), new Set()];
    const call = (action, params) => (driven.add(action), send(action, params));
    const find = async (Match, params) => idsOf(await call('SearchMedia', { Match, ...params }));
    const category = async (params) => (await call('AddCategory', params)).Category.CateId;

    const arts = await category({ CateName: '艺术' });
    const CateId = await category({ CateName: 'Jazz', ParentId: arts });
    const bebop = await category({ CateName: 'Bebop', ParentId: CateId });
    await expect(category({ CateName: 'x', ParentId: bebop })).rejects.toEqual(refusedWith('LevelExceededMax'));
    await call('UpdateCategory', { CateId, CateName: 'Blues' });
    expect(await call('GetCategories', { CateId: arts })).toMatchObject({
      Category: { CateName: '艺术', Level: 0, ParentId: -1, Type: 'default' },
      SubTotal: 1,
      SubCategories: { Category: [{ CateId, CateName: 'Blues', Level: 1, SubTotal: 1 }] },
    });

    const full = { categories: [CateId], failure: 'Why', source: file('s', { duration: 1.5, width: 8 }) };
    const pictures = { cover: file('c'), snapshots: [file('1')], sprites: [file('2')] };
    await add(MUSIC, { title: 'Folk MUSIC 音乐', tags: ['a'], ...full, ...pictures }, '2018-07-15T00:00:00Z');
    await add('old', { title: 'Test', description: 'A description' }, '2018-01-01T00:00:00.900Z');
    await add('checking', { title: 'Test', status: 'Checking', tags: ['x', 'b'] }, '2018-11-01T00:00:00Z');
    await add('busy', { title: 'live_show', status: 'Transcoding' }, '2018-07-20T00:00:00Z');
    await add('song', { kind: 'audio', title: 'Music', ...full, ...pictures });
    await add('logo', { kind: 'image', fileName: 'Logo.png', ...full });
    await add('subs', { kind: 'attached', businessType: 'subtitle', ...full, categories: [arts, CateId] });

    for (const [Match, ids] of [
      [`VideoId='${MUSIC}'`, [MUSIC]],
      ["Title='Music'", [MUSIC]],
      ["Title in ('Music')", [MUSIC]],
      ["CreationTime=('2018-01-01T00:00:00Z',)", ['checking', 'busy', MUSIC]],
      ["Status in ('Normal','Checking') and CreationTime = ('2018-07-01T08:00:00Z','2018-08-01T08:00:00Z')", [MUSIC]],
      [
        'Status in ("Normal","Checking") and CreationTime = ("2018-10-01T08:00:00Z","2018-12-25T08:00:00Z")',
        ['checking'],
      ],
      ["(Title = 'Test' and Description = 'Description')", ['old']],
      ["Status in ('Normal', 'Transcoding') and Title = 'live_show'", ['busy']],
      ['Size = [1024,]', [MUSIC]],
      ["Tags in ('a','b')", ['checking', MUSIC]],
      [`CateId = ${CateId}`, [MUSIC]],
      ["Title = '乐'", [MUSIC]],
    ]) {
      expect(await find(Match), Match).toEqual(ids);
    }
    await expect(find("Titel = 'a'")).rejects.toEqual(refusedWith('ErrorMatchSyntax', 'position 0'));
    await expect(find('', { Fields: 'Titel' })).rejects.toEqual(refusedWith('InvalidParameter', 'nearest is Title'));

    for (const [SearchType, key] of Object.entries({
      video: 'Video',
      audio: 'Audio',
      image: 'Image',
      attached: 'AttachedMedia',
    })) {
      const names = Object.keys(FIELDS[SearchType]).filter((name) => !FIELDS[SearchType][name].hidden);
      const ask = async (Fields) =>
        (await call('SearchMedia', { SearchType, Match: `CateId=${CateId}`, Fields })).MediaList[0];
      expect(Object.keys((await ask(names.join()))[key]).sort()).toEqual(names.toSorted());
      expect(Object.keys((await ask(''))[key])).toEqual([names[0], 'CreationTime', 'ModificationTime']);
    }

    await call('UpdateVideoInfo', { VideoId: MUSIC, Title: '100% new', Tags: 'p，q', DownloadSwitch: 'off' });
    expect(await find("Title = '%'")).toEqual([MUSIC]);
    expect((await call('GetVideoInfo', { VideoId: MUSIC })).Video).toMatchObject({
      ...{ Tags: 'p,q', DownloadSwitch: 'off', CateName: 'Blues', Size: 2048, Duration: 1.5, FailureReason: 'Why' },
      ...{ CreationTime: '2018-07-15T00:00:00Z', Snapshots: { Snapshot: [expect.stringContaining('auth_key=')] } },
    });
    const update = (action, ...items) => call(action, { UpdateContent: JSON.stringify(items) });
    await expect(
      update('UpdateVideoInfos', { VideoId: 'old', Title: 'Lost' }, { VideoId: 'busy', CateId: 999 }),
    ).rejects.toEqual(refusedWith('InvalidCateId.NotFound'));
    const updated = await update('UpdateVideoInfos', { VideoId: 'old', Description: ' ' }, { VideoId: 'logo' });
    expect(updated.NonExistVideoIds).toEqual(['logo']);

    const audit = (VideoId) => call('CreateAudit', { AuditContent: JSON.stringify([{ VideoId, Status: 'Blocked' }]) });
    await audit('old');
    await expect(audit('busy')).rejects.toEqual(refusedWith('Forbidden.IllegalStatus'));
    expect(await call('GetVideoInfos', { VideoIds: 'old,song,nothing' })).toMatchObject({
      VideoList: [{ Title: 'Test', Description: '', Status: 'Blocked' }, { MediaType: 'audio' }],
      NonExistVideoIds: ['nothing'],
    });

    await update('UpdateImageInfos', { ImageId: 'logo', Title: 'Mark', CateId: -1 });
    const { ImageInfo } = await call('GetImageInfo', { ImageId: 'logo' });
    expect(ImageInfo).toMatchObject({ Title: 'Mark', Mezzanine: { OriginalFileName: 'Logo.png', Width: 8 } });
    expect(ImageInfo.CateId).toBeUndefined();
    await update('UpdateAttachedMediaInfos', { MediaId: 'subs', CateIds: `${bebop},${arts}` });
    await call('DeleteCategory', { CateId });
    expect(await find(`CateId = ${CateId}`)).toEqual([]);
    expect((await call('GetAttachedMediaInfo', { MediaIds: 'subs' })).AttachedMediaList).toMatchObject([
      { Type: 'subtitle', Categories: [{ CateId: arts }] },
    ]);
    expect(await category({ CateName: 'New' })).toBeGreaterThan(bebop);

    await call('DeleteImage', { DeleteImageType: 'ImageId', ImageIds: 'logo,old' });
    expect((await call('GetImageInfos', { ImageIds: 'logo' })).NonExistImageIds).toEqual(['logo']);
    expect((await call('DeleteAttachedMedia', { MediaIds: 'subs,old' })).NonExistMediaIds).toEqual(['old']);
    expect((await call('DeleteVideo', { VideoIds: 'busy,subs' })).NonExistVideoIds).toEqual(['subs']);
    expect(await find('')).toEqual(['checking', MUSIC, 'old']);
    await expect(call('GetVideoInfo', { VideoId: 'busy' })).rejects.toEqual(refusedWith('InvalidVideo.NotFound'));
    expect(driven).toEqual(actionsOf('Media library'));
  }, 180_000);
});

it('goes on with a scroll by ModificationTime after changes and a restart', async () => {
  const first = await start();
  for (const n of [1, 2, 3, 4, 5]) await first.add(`v${n}`, {}, `2026-01-0${n}T00:00:00Z`);
  const query = { SortBy: 'ModificationTime:Asc', PageSize: 2 };
  const one = await first.server.invoke('SearchMedia', query);
  for (const VideoId of ['v1', 'v3']) await first.server.invoke('UpdateVideoInfo', { VideoId, Title: 'Changed' });
  await first.server.close();

  const { server, add } = await start(first.server.data);
  await add('late', {});
  const two = await server.invoke('SearchMedia', { ...query, PageNo: 2, ScrollToken: one.ScrollToken });
  const three = await server.invoke('SearchMedia', { ...query, ScrollToken: two.ScrollToken });
  expect([one, two, three].flatMap(idsOf)).toEqual(['v1', 'v2', 'v3', 'v4', 'v5']);
}, 120_000);

it.skipIf(!hasFfmpeg)(
  'finds an upload by what was probed, and deletes it with its files',
  async () => {
    const server = await startServer();
    const library = libraryOf(server);
    const id = await library.upload(await tinyClip(), { Title: 'Cup final' });
    const query = { Match: "Title = 'FINAL' and Duration = (1,3)", Fields: 'CoverURL' };
    const covered = async () => (await server.invoke('SearchMedia', query)).MediaList[0]?.Video.CoverURL;
    expect((await fetch(await waitFor('a cover', covered, 60_000))).headers.get('content-type')).toBe('image/jpeg');
    await server.invoke('DeleteVideo', { VideoIds: id });
    expect((await server.invoke('SearchMedia', query)).Total).toBe(0);
    await waitFor('its files to go', () => library.objects(id).length === 0, 60_000);
  },
  120_000,
);
