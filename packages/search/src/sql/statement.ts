/** The engines that SQL is written for. */
export type Dialect = 'sqlite' | 'postgres';

/** SQL and its parameters, which are marked `?` for SQLite and `$1`, `$2` for PostgreSQL. */
export interface Statement {
  readonly sql: string;
  readonly parameters: (string | number)[];
}

/** A database, as this package needs it. */
export interface Connection {
  readonly dialect: Dialect;
  /** Runs a statement, and gives its rows, if it has any. */
  run(statement: Statement): readonly unknown[] | Promise<readonly unknown[]>;
}

/** A piece of SQL. Values stay apart from its text, which never has a `?` of its own. */
export class Sql {
  readonly text: string;
  readonly values: (string | number)[];

  constructor(text: string, values: (string | number)[] = []) {
    this.text = text;
    this.values = values;
  }

  for(dialect: Dialect): Statement {
    let count = 0;
    return {
      sql: dialect === 'sqlite' ? this.text : this.text.replaceAll('?', () => `$${++count}`),
      parameters: this.values,
    };
  }
}

type Part = Sql | string | number;

const piece = (part: Part): Sql => (part instanceof Sql ? part : new Sql('?', [part]));

/** Text that is ours, such as a column's name. */
export const raw = (text: string): Sql => new Sql(text);

export function join(parts: readonly Part[], separator = ', '): Sql {
  const pieces = parts.map(piece);
  const values: Sql['values'] = [];
  for (const each of pieces) for (const value of each.values) values.push(value);
  return new Sql(pieces.map(({ text }) => text).join(separator), values);
}

/** Every string and number that is put in becomes a parameter. */
export function sql(texts: TemplateStringsArray, ...parts: Part[]): Sql {
  return join(
    texts.flatMap((text, i) => (i < parts.length ? [raw(text), parts[i]!] : [raw(text)])),
    '',
  );
}

export async function rowsOf<Row>(db: Connection, statement: Sql): Promise<readonly Row[]> {
  return (await db.run(statement.for(db.dialect))) as readonly Row[];
}
