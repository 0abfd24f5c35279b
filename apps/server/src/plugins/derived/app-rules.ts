import type { Rule, RuleSet } from '../../core/rules.js';

/**
 * Of rules that are stored under an app and a template's name, those that apply to an app: its own, and those for `*`
 * whose name it has no rule for. For the app `*`, all of them.
 */
export function rulesForApp<Value>(rules: RuleSet<Value>, domain: string, app: string): Rule<Value>[] {
  return rules
    .list(domain)
    .filter((rule) => app === '*' || rule.app === app || (rule.app === '*' && !rules.get({ ...rule, app })));
}
