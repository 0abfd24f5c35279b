import type { ActionInput, ActionName, Actions } from '@eddycast/openapi';
import type { ReactNode } from 'react';
import type { Context, Scope } from './context.js';
import type { Draft, Fields } from './form/fields.js';

/** An action's parameters, less the domain, which the page supplies. */
export type Params<Name extends ActionName> = Omit<ActionInput<Actions[Name]>, 'DomainName' | 'Domain'>;

/** Something that can be done to a rule with no form. */
export interface Command<Row> {
  label: string;
  when: (row: Row) => boolean;
  /** What comes of it, if that is grave enough to ask first. */
  warning?: string;
  run: (context: Context, row: Row) => Promise<unknown>;
}

/** A kind of rule, as data. `<RuleCard>` makes its list and its form. `Row` is what the API lists, and `Form` what it takes. */
export interface Kind<Row = unknown, Form = Draft> {
  title: string;
  /** As in "Add a …". */
  noun: string;
  description: string;
  /** When a change takes effect. */
  effect: string;
  /** What it means that there is none. */
  empty: string;
  /** Without it, the rules are the whole server's. */
  scope?: Scope;
  /** A domain has one at most. */
  single?: true;
  /** For lists that change by themselves. */
  refreshMs?: number;

  list: (context: Context) => Promise<Row[]>;
  add: (context: Context, form: Form) => Promise<unknown>;
  /** One call wherever the API allows, so that a refusal leaves the rule as it was. Without it, `add` replaces the rule. */
  edit?: (context: Context, form: Form, old: Row) => Promise<unknown>;
  /** `edit` keeps what it is not given. */
  merges?: true;
  remove: (context: Context, row: Row) => Promise<unknown>;
  /** What comes of deleting one. */
  removal: string;
  /** Such a row can be neither edited nor deleted. */
  readOnly?: (row: Row) => boolean;
  commands?: readonly Command<Row>[];

  name: (row: Row) => string;
  /** The cells of a row, by their headers. */
  columns: Record<string, (row: Row) => ReactNode>;
  fields: Fields<NoInfer<Form>>;
  /** For an API that lists a rule in other words than it takes it in. */
  toForm?: (row: Row) => { [Name in keyof NoInfer<Form>]?: unknown };
}

/** Checks a kind against the API's types, and then forgets them, so that all kinds fit in one list. */
export const defineKind = <Row, Form>(kind: Kind<Row, Form>): Kind => kind as unknown as Kind;
