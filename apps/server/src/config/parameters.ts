import type { Action } from '@eddycast/openapi';
export interface ParameterInfo {
  name: string;
  fields: ParameterInfo[];
}
export function parametersOf({ params }: Action): ParameterInfo[] {
  return Object.keys(('in' in params ? params.in : params).shape).map((name) => ({ name, fields: [] }));
}
