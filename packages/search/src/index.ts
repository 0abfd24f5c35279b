export { FIELDS, type Entry, type FieldInfo, type MediaKind, type Property } from './fields.js';
export { schemaSteps } from './sql/schema.js';
export type { Connection, Dialect, Statement } from './sql/statement.js';
export { putEntries, removeEntry } from './sql/write.js';
