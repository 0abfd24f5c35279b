import { field, type Field } from '@eddycast/openapi';
import type { Domain } from '../core/domains.js';
import type { ServerContext } from '../core/plugin.js';
import type { Entry } from './entry.js';
import type { ConfigFile } from './file.js';
import { applyFunctions, type DeclaredFunctions } from './functions.js';
import { applyRules, blame, removeRule, type Call } from './rules.js';

/** What the file did to a domain at the last start, as it is stored, so that it can be taken back. */
interface Declared {
  /** Whether the file made the domain. */
  made: boolean;
  /** Why the file stopped it: it said so, or it left out a domain that it had made. */
  stopped?: 'declared' | 'dropped';
  /** The mapping that the file made. */
  parent?: string;
  functions: DeclaredFunctions;
  removals: Call[];
}

/** A domain in the file, and its keys by their names. */
interface Declaration {
  entry: Entry;
  keys: Map<string, Entry>;
}

const NOTHING: Declared = { made: false, functions: {}, removals: [] };
const OWN_KEYS = ['kind', 'online', 'maps-to', 'functions'];

function read<Value>(entry: Entry, schema: Field<Value, unknown>, text = entry.text()): Value {
  const parsed = schema.safeParse(text.trim());
  if (parsed.success) return parsed.data;
  throw entry.mistake(parsed.error.issues[0]!.message);
}

function readKey<Value>({ keys }: Declaration, name: string, schema: Field<Value, unknown>): Value | undefined {
  const entry = keys.get(name);
  return entry && !entry.isEmpty ? read(entry, schema) : undefined;
}

/** The domain as it is, or as it would start out. */
function baseDomain({ domains }: ServerContext, name: string, declaration: Declaration): Domain {
  const old = domains.find(name);
  const kind = readKey(declaration, 'kind', field.oneOf(['streaming', 'ingest'])) ?? old?.kind;
  if (!kind) throw declaration.entry.mistake('needs "kind: streaming" or "kind: ingest"');
  if (!old || old.kind === kind) return old ?? domains.draft({ name, kind });
  throw declaration.keys.get('kind')!.mistake(`the domain is ${old.kind}. To change that, first call DeleteLiveDomain`);
}

/** Sets a domain up without the file's mapping and rules, which may need domains from further down. */
async function declare(server: ServerContext, name: string, wanted: Declaration, before: Declared): Promise<Declared> {
  const { domains } = server;
  const made = before.made || !domains.find(name);
  const base = baseDomain(server, name, wanted);
  const online = readKey(wanted, 'online', field.yesNo());
  const mapsTo = readKey(wanted, 'maps-to', field.domainName());
  const inherited = base.parent === before.parent ? undefined : base.parent;
  await domains.update([name], () => ({
    ...base,
    online: online ?? (base.online || before.stopped !== undefined),
    parent: mapsTo ? undefined : inherited,
  }));
  return {
    made,
    stopped: online === false ? 'declared' : undefined,
    parent: mapsTo === inherited ? undefined : mapsTo,
    functions: await applyFunctions(domains, name, wanted.keys.get('functions'), before.functions),
    removals: [],
  };
}

/** To delete a domain that left the file would lose its keys and its other rules to a slip, so it is only stopped. */
async function drop({ domains }: ServerContext, name: string, before: Declared): Promise<Declared | undefined> {
  await applyFunctions(domains, name, undefined, before.functions);
  await domains.update([name], (old) => ({
    ...old!,
    online: !before.made && (old!.online || before.stopped !== undefined),
    parent: old!.parent === before.parent ? undefined : old!.parent,
  }));
  return before.made ? { ...NOTHING, made: true, stopped: 'dropped' } : undefined;
}

async function map({ api, domains }: ServerContext, name: string, wanted: Declaration): Promise<void> {
  const PullDomain = readKey(wanted, 'maps-to', field.domainName());
  if (!PullDomain) return;
  await blame(wanted.keys.get('maps-to')!, () =>
    domains.require(name).kind === 'ingest'
      ? api.invoke('AddLiveDomainMapping', { PushDomain: name, PullDomain })
      : api.invoke('AddLiveDomainPlayMapping', { PlayDomain: name, PullDomain }),
  );
}

/** Gives the domains that it stopped for having left the file. */
async function applyDomains(server: ServerContext, section: Entry | undefined): Promise<string[]> {
  const { api, rules } = server;
  const records = rules.kind<Declared>('declared');
  const sections = server.configSections.list();
  const names = [...OWN_KEYS, ...sections.map(({ key }) => key)];
  const entries = section?.members((entry) => read(entry, field.domainName(), entry.key)) ?? [];
  const wanted = new Map([...entries].map(([name, entry]) => [name, { entry, keys: entry.known(names) }]));

  const stopped: string[] = [];
  for (const { domain, value: before } of records.list()) {
    for (const removal of before.removals) await removeRule(api, removal);
    if (wanted.has(domain) || before.stopped === 'dropped') continue;
    const left = await drop(server, domain, before);
    await records.update({ domain }, () => left);
    if (left) stopped.push(domain);
  }

  const declared = new Map<string, Declared>();
  for (const [domain, declaration] of wanted) {
    declared.set(domain, await declare(server, domain, declaration, records.get({ domain })?.value ?? NOTHING));
  }
  for (const [domain, declaration] of wanted) await map(server, domain, declaration);
  for (const [domain, { keys }] of wanted) {
    const record = declared.get(domain)!;
    for (const each of sections) {
      const entry = keys.get(each.key);
      if (entry) record.removals.push(...(await applyRules(api, domain, each, entry)));
    }
    await records.update({ domain }, () => record);
  }
  return stopped;
}

/** Makes the domains and rules what the file says, and takes back what it no longer says. All of it, or nothing. */
export async function applyConfig(server: ServerContext, { domains }: ConfigFile): Promise<void> {
  for (const domain of await server.rules.atomically(() => applyDomains(server, domains))) {
    server.logger.warn({ domain }, 'A domain left the config file, and is now stopped. DeleteLiveDomain deletes it');
  }
}
