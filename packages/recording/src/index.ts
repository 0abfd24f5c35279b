export { DEFAULT_TEMPLATES, expandTemplate, objectNameProblem, templateProblem } from './names.js';
export type { NameFacts, TemplateKind } from './names.js';
export { planFromAnswer, planFromArguments } from './on-demand.js';
export { FORMAT_DEFAULTS, type FormatPlan, type RecordFormat, type RecordingPlan } from './plan.js';
export { Recorder, type Arrival } from './recorder.js';
export type { FileHead, RecordedSegment, RecorderEffect, RecorderState, RecordingSummary, Stretch } from './state.js';
