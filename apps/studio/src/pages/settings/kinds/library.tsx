import type { ActionResult, Actions } from '@eddycast/openapi';
import { Badge } from '../../../ui/index.js';
import { everyPage, type Context } from '../context.js';
import { choice, group, list, number, text, toggle, type Choices } from '../form/fields.js';
import { defineKind, type Params } from '../kind.js';
import { AT_ONCE } from './common.js';

type Group = ActionResult<Actions['GetTranscodeTemplateGroup']>['TranscodeTemplateGroup'];
type Template = { TranscodeTemplateId?: string };
type GroupForm = Omit<Params<'AddTranscodeTemplateGroup'>, 'TranscodeTemplateList'> & {
  TranscodeTemplateList?: Template[];
};

export async function groupChoices({ api }: Context): Promise<Choices> {
  const { TranscodeTemplateGroupList } = await api.call('ListTranscodeTemplateGroup');
  return TranscodeTemplateGroupList.map(({ TranscodeTemplateGroupId, Name }) => [TranscodeTemplateGroupId, Name]);
}

/** The API gives the parts of a template as JSON text. */
const parse = (part = '{}'): Record<string, string> => JSON.parse(part) as Record<string, string>;

const isBuiltIn = ({ TranscodeTemplateGroupId: id }: Group): boolean =>
  ['VOD_NO_TRANSCODE', 'EDDYCAST_STANDARD'].includes(id);
const plain = (words: string): Choices => words.split(' ').map((word) => [word, word]);

/** Templates are changed, added and deleted by three actions. Deleting comes last, so that a refusal loses none. */
async function editGroup(
  { api }: Context,
  { Name, TranscodeMode, TranscodeTemplateList: templates = [] }: GroupForm,
  old: Group,
): Promise<void> {
  const { TranscodeTemplateGroupId } = old;
  const kept = templates.filter((each) => each.TranscodeTemplateId);
  const added = templates.filter((each) => !each.TranscodeTemplateId);
  const gone = old.TranscodeTemplateList.map((each) => each.TranscodeTemplateId).filter(
    (id) => !kept.some((each) => each.TranscodeTemplateId === id),
  );
  await api.call('UpdateTranscodeTemplateGroup', {
    TranscodeTemplateGroupId,
    Name,
    TranscodeMode,
    TranscodeTemplateList: kept,
  });
  if (added.length > 0)
    await api.call('AddTranscodeTemplateGroup', { TranscodeTemplateGroupId, TranscodeTemplateList: added });
  if (gone.length > 0)
    await api.call('DeleteTranscodeTemplateGroup', { TranscodeTemplateGroupId, TranscodeTemplateIds: gone });
}

const SOURCE = { blank: "The source's" };
const OUTPUT = {
  Definition: choice('Label', plain('FD LD SD HD 2K 4K OD SQ HQ'), { initial: 'HD' }),
  Container: {
    ...group('Container', {
      Format: choice('Format', plain('mp4 m3u8 webm flv ts mp3 m4a ogg flac wav'), { initial: 'mp4' }),
    }),
    wide: undefined,
  },
  Video: group('Picture', {
    Width: number('Width', SOURCE),
    Height: number('Height', SOURCE),
    Bitrate: number('Picture, in kbit/s', { blank: 'Automatic' }),
    Codec: choice('Codec', plain('H.264 H.265 VP8 VP9 copy'), { blank: 'Usual' }),
  }),
};

export const templateGroups = defineKind({
  title: 'Template groups',
  noun: 'template group',
  description: 'What the library makes of an upload or a recording. Uploads that name no group get the default one.',
  effect: 'Changes apply to the next upload. Videos that were transcoded stay as they are.',
  empty: 'There are no groups.',
  list: async (context) => {
    const load = async ([id]: Choices[number]): Promise<Group> =>
      (await context.api.call('GetTranscodeTemplateGroup', { TranscodeTemplateGroupId: String(id) }))
        .TranscodeTemplateGroup;
    return Promise.all((await groupChoices(context)).map(load));
  },
  add: ({ api }, form: GroupForm) => api.call('AddTranscodeTemplateGroup', form),
  edit: editGroup,
  remove: ({ api }, { TranscodeTemplateGroupId }) =>
    api.call('DeleteTranscodeTemplateGroup', { TranscodeTemplateGroupId, ForceDelGroup: true }),
  removal: 'Its templates go with it. The files that they made stay.',
  readOnly: (row) => isBuiltIn(row) || row.Locked === 'Enabled',
  commands: [
    {
      label: 'Make default',
      when: ({ IsDefault }) => IsDefault !== 'Default',
      run: ({ api }, { TranscodeTemplateGroupId }) =>
        api.call('SetDefaultTranscodeTemplateGroup', { TranscodeTemplateGroupId }),
    },
    {
      label: 'Unlock',
      when: (row) => !isBuiltIn(row) && row.Locked === 'Enabled',
      run: ({ api }, { TranscodeTemplateGroupId }) =>
        api.call('UpdateTranscodeTemplateGroup', { TranscodeTemplateGroupId, Locked: 'Disabled' }),
    },
  ],
  name: ({ Name }) => Name,
  columns: {
    Name: (row) => (
      <span className="row">
        {row.Name}
        {row.IsDefault === 'Default' && <Badge tone="accent">Default</Badge>}
        {isBuiltIn(row) && <Badge>Built in</Badge>}
      </span>
    ),
    Outputs: ({ TranscodeTemplateList }) =>
      TranscodeTemplateList.map(({ Definition, Container }) => `${Definition} ${parse(Container).Format}`).join(
        ' · ',
      ) || 'None',
  },
  fields: {
    Name: text('Name', { wide: true }),
    TranscodeTemplateList: list('Outputs', 'output', OUTPUT, {
      initial: [{ Definition: 'HD', Container: { Format: 'mp4' }, Video: { Width: 1280 } }],
      hint: 'The label sets no size. One side is enough, and a picture is never enlarged.',
    }),
    TranscodeMode: toggle('Play the upload as it is while it is transcoded', {
      words: ['AsyncTranscode', 'FastTranscode'],
    }),
  },
  toForm: ({ Name, TranscodeMode, TranscodeTemplateList }) => ({
    Name,
    TranscodeMode,
    TranscodeTemplateList: TranscodeTemplateList.map((each) => ({
      ...each,
      Container: parse(each.Container),
      Video: parse(each.Video),
    })),
  }),
});

interface Category {
  CateId: number;
  CateName: string;
  ParentId: number;
  /** The names from the top down to its own. */
  path: string[];
}

/** Each category is followed by those below it. */
async function listCategories(context: Context, CateId = -1, above: string[] = []): Promise<Category[]> {
  const children = await everyPage(
    100,
    async (PageNo, PageSize) =>
      (await context.api.call('GetCategories', { CateId, PageNo, PageSize, SortBy: 'CreationTime:Asc' })).SubCategories
        .Category,
  );
  const branches = children.map(async (child) => {
    const path = [...above, child.CateName];
    return [{ ...child, path }, ...(child.SubTotal > 0 ? await listCategories(context, child.CateId, path) : [])];
  });
  return (await Promise.all(branches)).flat();
}

const fullName = ({ path }: Category): string => path.join(' › ');
const LEVELS = 3;

export const categories = defineKind({
  title: 'Categories',
  noun: 'category',
  description: 'File videos under up to three levels.',
  effect: AT_ONCE,
  empty: 'There are no categories.',
  list: (context) => listCategories(context),
  add: ({ api }, form: Params<'AddCategory'>) => api.call('AddCategory', form),
  edit: ({ api }, { CateName }, { CateId }) => api.call('UpdateCategory', { CateId, CateName }),
  remove: ({ api }, { CateId }) => api.call('DeleteCategory', { CateId }),
  removal: 'The categories below it go too. Their videos stay, with no category.',
  name: fullName,
  columns: { Category: fullName },
  fields: {
    CateName: text('Name'),
    ParentId: choice(
      'Inside',
      async (context) =>
        (await listCategories(context))
          .filter(({ path }) => path.length < LEVELS)
          .map((each) => [each.CateId, fullName(each)] as const),
      { blank: 'The top level', fixed: true },
    ),
  },
  toForm: ({ CateName, ParentId }) => ({ CateName, ParentId: ParentId > 0 ? ParentId : undefined }),
});
