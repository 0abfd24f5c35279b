import { Badge } from '../../../ui/index.js';
import { loadDomains, SCOPES, type Context, type Domain } from '../context.js';
import { choice, text } from '../form/fields.js';
import { defineKind } from '../kind.js';
import { AT_ONCE, mono } from './common.js';

interface Form {
  DomainName: string;
  LiveDomainType: 'liveVideo' | 'liveEdge';
  PullDomain?: string;
}

async function mapping(
  { api }: Context,
  verb: 'Add' | 'Delete',
  { DomainName, LiveDomainType }: Form,
  PullDomain?: string,
): Promise<void> {
  if (!PullDomain) return;
  if (LiveDomainType === 'liveEdge') await api.call(`${verb}LiveDomainMapping`, { PushDomain: DomainName, PullDomain });
  else await api.call(`${verb}LiveDomainPlayMapping`, { PlayDomain: DomainName, PullDomain });
}

function mappedTo({ ingest, parent }: Domain): string {
  if (parent) return `${ingest ? 'Feeds' : 'Plays the streams of'} ${parent}`;
  return ingest ? 'None, so its streams cannot be played' : 'Main domain';
}

export const domains = defineKind({
  title: 'Domains',
  noun: 'domain',
  description:
    'Encoders publish to an ingest domain, and viewers play from the streaming domain that it feeds. Point each name at this server in your DNS.',
  effect: AT_ONCE,
  empty: 'There are no domains. Add a streaming domain, and then an ingest domain that feeds it.',
  list: ({ api }) => loadDomains(api),
  add: async (context, form: Form) => {
    await context.api.call('AddLiveDomain', {
      DomainName: form.DomainName,
      LiveDomainType: form.LiveDomainType,
      Region: 'local',
    });
    await mapping(context, 'Add', form, form.PullDomain);
  },
  // A domain has one mapping, so the old must go first. It comes back if the new one is refused.
  edit: async (context, form, { parent }) => {
    if (form.PullDomain === parent) return;
    await mapping(context, 'Delete', form, parent);
    await mapping(context, 'Add', form, form.PullDomain).catch(async (error: unknown) => {
      await mapping(context, 'Add', form, parent);
      throw error;
    });
  },
  remove: ({ api }, { name }) => api.call('DeleteLiveDomain', { DomainName: name }),
  removal:
    'Its keys, mappings and rules go with it, and cannot be brought back. To keep them, stop the domain instead.',
  commands: [
    {
      label: 'Stop',
      when: ({ online }) => online,
      warning: 'Nobody can publish or play through it until you start it again. Its settings are kept.',
      run: ({ api }, { name }) => api.call('StopLiveDomain', { DomainName: name }),
    },
    {
      label: 'Start',
      when: ({ online }) => !online,
      run: ({ api }, { name }) => api.call('StartLiveDomain', { DomainName: name }),
    },
  ],
  name: ({ name }) => name,
  columns: {
    Domain: ({ name }) => mono(name),
    Kind: ({ ingest }) => (ingest ? 'Ingest' : 'Streaming'),
    Mapping: mappedTo,
    Status: ({ online }) => <Badge tone={online ? 'success' : 'warning'}>{online ? 'Online' : 'Stopped'}</Badge>,
  },
  fields: {
    DomainName: text('Name', {
      key: true,
      wide: true,
      hint: 'Such as live.example.com. It starts with URL signing on.',
    }),
    LiveDomainType: choice(
      'Kind',
      [
        ['liveVideo', 'Streaming, for viewers'],
        ['liveEdge', 'Ingest, for encoders'],
      ],
      { fixed: true, initial: 'liveVideo' },
    ),
    PullDomain: choice(
      'Mapped to',
      (context) => context.domains.filter(SCOPES.main.fits).map(({ name }) => [name, name] as const),
      {
        blank: 'Nothing',
        hint: 'The streaming domain that it feeds, or whose streams it plays.',
      },
    ),
  },
  toForm: ({ name, ingest, parent }) => ({
    DomainName: name,
    LiveDomainType: ingest ? 'liveEdge' : 'liveVideo',
    PullDomain: parent,
  }),
});
