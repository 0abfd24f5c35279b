import { choice, lines, number, text, toggle, type Fields } from '../form/fields.js';
import { deleteFunction, deleteUses, readFunction, setFunction, type Args } from '../functions.js';
import { defineKind, type Kind } from '../kind.js';
import { mono, NEXT_REQUEST, publicPart } from './common.js';

type Words = Pick<Kind, 'title' | 'noun' | 'description' | 'empty' | 'removal'>;
type Row = { domain: string; args: Args };

const ON_OFF = ['on', 'off'] as const;

/** A function that a domain uses once. */
function single(name: string, rest: Words & Pick<Kind<Row>, 'columns' | 'fields'>, defaults: Args = {}): Kind {
  return defineKind<Row, Args>({
    scope: 'any',
    single: true,
    effect: NEXT_REQUEST,
    list: async (context) =>
      (await readFunction(context, name)).map((args) => ({ domain: context.domain, args: { ...defaults, ...args } })),
    add: (context, args) => setFunction(context, name, args),
    remove: (context) => deleteFunction(context, name),
    name: ({ domain }) => domain,
    toForm: ({ args }) => args,
    ...rest,
  });
}

function firstFew(list = ''): string {
  const items = list.split(/[,;\s]+/).filter(Boolean);
  return items.slice(0, 6).join(', ') + (items.length > 6 ? ` and ${items.length - 6} more` : '');
}

const addresses = (name: string, words: Words): Kind =>
  single(name, {
    ...words,
    columns: { Addresses: ({ args }) => mono(firstFew(args.ip_list)) },
    fields: {
      ip_list: lines('Addresses', ',', {
        hint: 'One on each line, such as 192.0.2.7, 198.51.100.0/24 or 2001:db8::/32.',
      }),
    },
  });

function sites(name: string, argument: string, allow_empty: string, words: Words): Kind {
  const fields: Fields = {
    [argument]: lines('Sites', ',', {
      hint: 'One on each line. example.com covers its sub-domains, and *.example.com only those.',
    }),
    allow_empty: toggle('Let in requests that name no site', {
      words: ON_OFF,
      initial: allow_empty,
      hint: 'Encoders, apps and players such as VLC name none.',
    }),
  };
  const columns: Kind<Row>['columns'] = {
    Sites: ({ args }) => mono(firstFew(args[argument])),
    'With no referer': ({ args }) => (args.allow_empty === 'on' ? 'Let in' : 'Refused'),
  };
  return single(name, { ...words, fields, columns }, { allow_empty });
}

export const lists = [
  addresses('ip_allow_list_set', {
    title: 'Allowed addresses',
    noun: 'IP allow list',
    description: 'Only these addresses get in. Behind a proxy, start the server with --trusted-proxies.',
    empty: 'Any address may connect.',
    removal: 'Any address will be able to connect.',
  }),
  addresses('ip_black_list_set', {
    title: 'Blocked addresses',
    noun: 'IP block list',
    description: 'These addresses are refused.',
    empty: 'No address is blocked.',
    removal: 'These addresses will be able to connect again.',
  }),
  sites('referer_white_list_set', 'refer_domain_allow_list', 'off', {
    title: 'Allowed sites',
    noun: 'referer allow list',
    description:
      "Only pages of these sites may embed your streams. List the studio's own host too, to go on watching here.",
    empty: 'Any site may embed your streams.',
    removal: 'Any site will be able to embed your streams.',
  }),
  sites('referer_black_list_set', 'refer_domain_deny_list', 'on', {
    title: 'Blocked sites',
    noun: 'referer block list',
    description: 'Pages of these sites may not embed your streams. Any program can forge a referer.',
    empty: 'No site is blocked.',
    removal: 'These sites will be able to embed your streams again.',
  }),
];

export const remoteAuth = single(
  'remote_auth',
  {
    title: 'Remote auth',
    noun: 'auth server',
    description:
      'Ask a server of yours about each publisher of an ingest domain, or each viewer of a streaming domain. URL signing still applies.',
    empty: 'No server is asked.',
    removal: 'Whoever passes the lists and URL signing will be let in.',
    columns: {
      URL: ({ args }) => publicPart(args.url ?? ''),
      'Lets in on': ({ args }) =>
        args.failure_code ? `Any status but ${args.failure_code}` : `Status ${args.success_code ?? 200}`,
      'With no answer': ({ args }) => (args.on_timeout === 'allow' ? 'Let in' : 'Refused'),
    },
    fields: {
      url: text('URL', {
        wide: true,
        hint: 'It may hold ${app_name}, ${stream_name}, ${udv_ip}, ${arg_NAME} and ${cookie_NAME}.',
      }),
      timeout: number('Seconds to wait', { blank: '5' }),
      on_timeout: choice(
        'With no answer',
        [
          ['deny', 'Refuse'],
          ['allow', 'Let in'],
        ],
        { initial: 'deny' },
      ),
      success_code: number('Status that lets in', { blank: '200', more: true }),
      failure_code: number('Or status that refuses', {
        blank: 'None',
        more: true,
        hint: 'Every other then lets in, even 500.',
      }),
      pass_mode: choice(
        'Arguments to pass on',
        [
          ['all', 'All'],
          ['none', 'None'],
          ['only', 'Only some'],
          ['except', 'All but some'],
        ],
        { blank: 'Automatic', more: true },
      ),
      retries: number('Retries', { blank: '0', more: true }),
      pass_args: lines('Their names', ',', {
        blank: 'One on each line',
        more: true,
        when: ({ pass_mode }) => pass_mode !== 'all' && pass_mode !== 'none',
      }),
      async: toggle('Let in first, and cut off if refused', {
        words: ON_OFF,
        more: true,
        hint: 'Starts faster, but a stranger sees the first playlist.',
      }),
    },
  },
  { on_timeout: 'deny' },
);

const HEADER = 'set_resp_header';

const sameHeader = (a: Args, b: Args): boolean => a.key?.toLowerCase() === b.key?.toLowerCase();

export const headers = defineKind({
  title: 'Response headers',
  noun: 'header',
  description: "Sent with playlists, manifests and segments, in place of the server's own.",
  effect: NEXT_REQUEST,
  empty: 'Only the usual headers are sent, with Access-Control-Allow-Origin: *.',
  scope: 'streaming',
  list: (context) => readFunction(context, HEADER),
  add: async (context, header: Args) => {
    const twin = (await readFunction(context, HEADER)).find((each) => sameHeader(each, header));
    if (twin) throw new Error(`${twin.key} is in the list already. Edit it there.`);
    await setFunction(context, HEADER, header);
  },
  edit: (context, header) => setFunction(context, HEADER, header),
  remove: (context, header) => deleteUses(context, HEADER, (each) => sameHeader(each, header)),
  removal: "The server's own header of this name, if it has one, will be sent again.",
  name: ({ key = '' }) => key,
  columns: {
    Header: ({ key = '' }) => mono(key),
    Value: ({ value = '' }) => (value === 'null' ? 'Removed' : mono(value)),
  },
  fields: {
    key: text('Header', { fixed: true, hint: 'Such as Access-Control-Allow-Origin.' }),
    value: text('Value', { hint: 'The word null removes the header.' }),
  },
});
