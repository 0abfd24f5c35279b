export { commaList, json, numberedList } from './lists.js';
export {
  boolean,
  custom,
  domainName,
  httpUrl,
  integer,
  matching,
  name,
  nameOrAll,
  oneOf,
  pageNumber,
  pageSize,
  text,
  time,
  yesNo,
} from './scalars.js';
export { refuse } from './schema.js';
