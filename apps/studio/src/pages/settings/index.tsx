import type { ReactNode } from 'react';
import { useClient, useLoad } from '../../api/index.js';
import { href, navigate, useRoute } from '../../router.js';
import { Card, EmptyState, LinkButton, Loaded, Page, Select } from '../../ui/index.js';
import { domainFor, loadDomains, SCOPES, type Domain } from './context.js';
import { RuleCard } from './rule-card.js';
import { SectionLinks } from './section-links.js';
import { DOMAINS, SECTIONS, type Part, type Section } from './sections.js';
import './settings.css';

export default function Settings(): ReactNode {
  const api = useClient();
  const { path, query } = useRoute();
  const [, id = DOMAINS.id] = path;
  const section = Object.values(SECTIONS)
    .flat()
    .find((each) => each.id === id);
  const domains = useLoad(() => loadDomains(api), [api]);
  const chosen = query.get('domain') ?? undefined;

  const card = (part: Part, all: Domain[]): ReactNode => {
    const domain = part.scope && domainFor(part.scope, all, chosen);
    // Keyed by its domain, so that a form that is open cannot come to act on another.
    const key = `${part.title} ${domain?.name}`;
    if (part.scope && !domain) return <NoDomain key={key} title={part.title} noun={SCOPES[part.scope].noun} />;
    const context = { api, domain: domain?.name ?? '', domains: all };
    if ('Card' in part) return <part.Card key={key} context={context} onChanged={domains.reload} />;
    return (
      <RuleCard key={key} kind={part} context={context} onChanged={section === DOMAINS ? domains.reload : undefined} />
    );
  };

  return (
    <Page
      title="Settings"
      className="settings"
      actions={section && domains.data && <DomainPicker section={section} domains={domains.data} chosen={chosen} />}
    >
      <div className="settings-layout">
        <SectionLinks current={section} domain={chosen} />
        <div className="stack">
          {section ? (
            <Loaded from={domains}>{(all) => section.parts.map((part) => card(part, all))}</Loaded>
          ) : (
            <EmptyState icon="search" title="There are no such settings" />
          )}
        </div>
      </div>
    </Page>
  );
}

function DomainPicker({
  section,
  domains,
  chosen,
}: {
  section: Section;
  domains: Domain[];
  chosen?: string;
}): ReactNode {
  const scopes = section.parts.flatMap(({ scope }) => scope ?? []);
  const offered = domains.filter((domain) => scopes.some((scope) => SCOPES[scope].fits(domain)));
  const shown =
    offered.find(({ name }) => name === chosen) ?? (scopes[0] && domainFor(scopes[0], domains, chosen)) ?? offered[0];
  if (!shown) return null;
  return (
    <Select
      label="Domain"
      value={shown.name}
      options={offered.map(({ name, ingest }) => ({
        value: name,
        label: `${name} (${ingest ? 'ingest' : 'streaming'})`,
      }))}
      onChange={(domain) => navigate(href(['settings', section.id], { domain }), { replace: true })}
    />
  );
}

function NoDomain({ title, noun }: { title: string; noun: string }): ReactNode {
  return (
    <Card title={title}>
      <EmptyState
        icon="globe"
        title={`There is no ${noun} yet`}
        action={<LinkButton href={href(['settings', DOMAINS.id])}>Go to Domains</LinkButton>}
      />
    </Card>
  );
}
