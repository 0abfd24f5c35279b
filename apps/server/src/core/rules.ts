import type { Connections, Database, Migration } from '@eddycast/storage';
import { Mutex } from './mutex.js';
import type { Clock } from './plugin.js';

/** What a rule applies to. `app` and `name` may be `*`, which is also what leaving them out means. */
export interface Scope {
  readonly domain: string;
  readonly app?: string;
  readonly name?: string;
}

/** A stored rule. Times are in Unix milliseconds. */
export interface Rule<Value> extends Required<Scope> {
  readonly value: Value;
  readonly createdAt: number;
  readonly updatedAt: number;
}

/** The rules of one kind. They are all held in memory, so reading is immediate. Values must suit JSON. */
export interface RuleSet<Value> {
  /** The rule of exactly this scope. */
  get(scope: Scope): Rule<Value> | undefined;
  /** The rule that applies to a stream: by app and name, by app, by name, or by neither, in that order. */
  match(stream: Required<Scope>): Rule<Value> | undefined;
  /** In the order of their making. */
  list(domain?: string): Rule<Value>[];
  /**
   * Adds, replaces or, when `change` gives undefined, removes a rule. `change` may throw to change nothing.
   * No other rule of any kind changes between its call and the result being stored.
   */
  update(scope: Scope, change: (old: Value | undefined) => Value | undefined): Promise<void>;
  /** As `update`, for several scopes at once. Either all of them change or none does. */
  updateAll(
    scopes: readonly Scope[],
    change: (old: Value | undefined, scope: Scope) => Value | undefined,
  ): Promise<void>;
}

interface Row {
  kind: string;
  domain: string;
  app: string;
  name: string;
  value: string;
  created_at: number;
  updated_at: number;
}

const MIGRATIONS: Migration[] = [
  (db) =>
    db.schema
      .createTable('rules')
      .addColumn('kind', 'text', (column) => column.notNull())
      .addColumn('domain', 'text', (column) => column.notNull())
      .addColumn('app', 'text', (column) => column.notNull())
      .addColumn('name', 'text', (column) => column.notNull())
      .addColumn('value', 'text', (column) => column.notNull())
      .addColumn('created_at', 'bigint', (column) => column.notNull())
      .addColumn('updated_at', 'bigint', (column) => column.notNull())
      .addPrimaryKeyConstraint('rules_by_scope', ['kind', 'domain', 'app', 'name'])
      .execute(),
];

type Change = [kind: string, scope: Scope, value: unknown];

const ANY = '*';
const idOf = ({ domain, app = ANY, name = ANY }: Scope): string => `${domain}/${app}/${name}`;

/** Everything that is configured per domain, app or stream, in one table with one matcher. */
export class Rules {
  readonly #db: Connections<{ rules: Row }>;
  readonly #clock: Clock;
  readonly #kinds = new Map<string, Map<string, Rule<unknown>>>();
  readonly #mutex = new Mutex();
  #staging = false;

  private constructor(db: Connections<{ rules: Row }>, clock: Clock) {
    this.#db = db;
    this.#clock = clock;
  }

  static async load(database: Database, clock: Clock): Promise<Rules> {
    const rules = new Rules(await database.use('rules', MIGRATIONS), clock);
    const rows = await rules.#db.read.selectFrom('rules').selectAll().orderBy('created_at').execute();
    for (const { kind, value, created_at: createdAt, updated_at: updatedAt, ...scope } of rows) {
      rules.#of(kind).set(idOf(scope), { ...scope, value: JSON.parse(value), createdAt, updatedAt });
    }
    return rules;
  }

  /** The name of a kind is stored, so it must stay the same from release to release. */
  kind<Value>(kind: string): RuleSet<Value> {
    const rules = this.#of(kind) as Map<string, Rule<Value>>;
    const get = (scope: Scope): Rule<Value> | undefined => rules.get(idOf(scope));
    const updateAll: RuleSet<Value>['updateAll'] = (scopes, change) =>
      this.#mutex.run(() => this.#store(scopes.map((scope) => [kind, scope, change(get(scope)?.value, scope)])));
    return {
      get,
      match: ({ domain, app, name }) =>
        get({ domain, app, name }) ?? get({ domain, app }) ?? get({ domain, name }) ?? get({ domain }),
      list: (domain) => [...rules.values()].filter((rule) => domain === undefined || rule.domain === domain),
      update: (scope, change) => updateAll([scope], change),
      updateAll,
    };
  }

  /** Does something at a server's first start only, such as adding a rule that its owner may later remove. */
  async once(name: string, job: () => Promise<void>): Promise<void> {
    const done = this.kind<true>('done-once');
    if (done.get({ domain: '', name })) return;
    await job();
    await done.update({ domain: '', name }, () => true);
  }

  /**
   * Runs a job whose changes are all stored at its end, or none if it throws. A rule that ends up as it was is left
   * alone. It is for the `prepare` phase, since it would take in the changes of any other job that ran meanwhile.
   */
  async atomically<T>(job: () => Promise<T>): Promise<T> {
    const before = new Map([...this.#kinds].map(([kind, rules]) => [kind, new Map(rules)]));
    const changes: Change[] = [];
    let result: T;
    this.#staging = true;
    try {
      result = await job();
    } finally {
      this.#staging = false;
      for (const [kind, rules] of this.#kinds) {
        const old = before.get(kind) ?? new Map<string, Rule<unknown>>();
        for (const [id, scope] of new Map([...old, ...rules])) {
          const value = rules.get(id)?.value;
          if (JSON.stringify(value) !== JSON.stringify(old.get(id)?.value)) changes.push([kind, scope, value]);
        }
        rules.clear();
        for (const [id, rule] of old) rules.set(id, rule);
      }
    }
    await this.#mutex.run(() => this.#store(changes));
    return result;
  }

  /** Removes a domain's rules of every kind. */
  removeDomain(domain: string): Promise<void> {
    return this.#mutex.run(async () => {
      if (!this.#staging) await this.#db.write.deleteFrom('rules').where('domain', '=', domain).execute();
      for (const rules of this.#kinds.values()) {
        for (const [id, rule] of rules) if (rule.domain === domain) rules.delete(id);
      }
    });
  }

  #of(kind: string): Map<string, Rule<unknown>> {
    if (!this.#kinds.has(kind)) this.#kinds.set(kind, new Map());
    return this.#kinds.get(kind)!;
  }

  async #store(changes: Change[]): Promise<void> {
    const now = this.#clock.now();
    const entries = changes
      .filter(([kind, scope, value]) => value !== this.#of(kind).get(idOf(scope))?.value)
      .map(([kind, { domain, app = ANY, name = ANY }, value]) => {
        const scope = { domain, app, name };
        return { kind, scope, value, createdAt: this.#of(kind).get(idOf(scope))?.createdAt ?? now };
      });
    if (entries.length === 0) return;
    if (!this.#staging) {
      await this.#db.write.transaction().execute(async (trx) => {
        for (const { kind, scope, value, createdAt } of entries) {
          await trx
            .deleteFrom('rules')
            .where((eb) => eb.and({ kind, ...scope }))
            .execute();
          if (value === undefined) continue;
          const row = { kind, ...scope, value: JSON.stringify(value), created_at: createdAt, updated_at: now };
          await trx.insertInto('rules').values(row).execute();
        }
      });
    }
    for (const { kind, scope, value, createdAt } of entries) {
      if (value === undefined) this.#of(kind).delete(idOf(scope));
      else this.#of(kind).set(idOf(scope), { ...scope, value, createdAt, updatedAt: now });
    }
  }
}
