import { createHash } from 'node:crypto';
import { ApiError } from '@eddycast/openapi';
import type { ServerContext } from '../../core/plugin.js';
import type { Rule, RuleSet, Scope } from '../../core/rules.js';
import { invalid, missing } from './checks.js';
import type { SubtitleRule, SubtitleTemplate } from './template.js';

/** An id in the shape of a UUID. It follows from the names, so what the config file declares keeps its id. */
export function idOf({ domain, app, name }: Required<Scope>): string {
  const hash = createHash('sha256').update(`${domain}/${app}/${name}`).digest('hex');
  return hash.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}

/** Templates belong to no domain. */
export const templateScope = (name: string): Required<Scope> => ({ domain: '', app: '*', name });

/** The stored templates and rules. */
export class Catalog {
  readonly templates: RuleSet<SubtitleTemplate>;
  readonly rules: RuleSet<SubtitleRule>;

  constructor({ rules }: ServerContext) {
    this.templates = rules.kind('subtitle-template');
    this.rules = rules.kind('subtitles');
  }

  /** Absent while the template is deleted by force. */
  templateOf(rule: SubtitleRule): SubtitleTemplate | undefined {
    return this.templates.get(templateScope(rule.template))?.value;
  }

  rulesUsing(template: string): Rule<SubtitleRule>[] {
    return this.rules.list().filter(({ value }) => value.template === template);
  }

  requireTemplate({
    SubtitleId,
    SubtitleName,
  }: {
    SubtitleId?: string;
    SubtitleName?: string;
  }): Rule<SubtitleTemplate> {
    if (!SubtitleId && !SubtitleName) throw missing('SubtitleName');
    const found = this.templates
      .list()
      .find((each) => (SubtitleId ? idOf(each) === SubtitleId : each.name === SubtitleName));
    if (!found) {
      const parameter = SubtitleId ? 'SubtitleId' : 'SubtitleName';
      const message = `There is no subtitle template ${SubtitleId ?? SubtitleName}.`;
      throw new ApiError('InvalidConfig.NotFound', message, { parameter });
    }
    if ((SubtitleName ?? found.name) !== found.name) throw invalid('SubtitleName', `must be ${found.name} for that id`);
    return found;
  }

  requireRule(domain: string, app: string, id: string | undefined, suffix: string | undefined): Rule<SubtitleRule> {
    if (!id && !suffix) throw missing('RulesId');
    const found = this.rules
      .list(domain)
      .find((each) => each.app === app && (id ? idOf(each) === id : each.name === suffix));
    if (found) return found;
    throw new ApiError(
      'InvalidConfig.NotFound',
      `There is no subtitle rule ${id ?? suffix} for the app ${app} on ${domain}.`,
    );
  }
}
