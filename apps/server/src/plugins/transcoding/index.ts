import { actions, ApiError } from '@eddycast/openapi';
import type { Plugin, ServerContext } from '../../core/plugin.js';
import type { Rule } from '../../core/rules.js';
import { rulesForApp } from '../derived/app-rules.js';
import { checkVacant, deriversOf, requireFfmpeg, type Derivation, type Deriver } from '../derived/derivation.js';
import { encode } from '../derived/encode.js';
import { encodersOf, hasOutput, noOutput, outputArguments, surveySeconds } from './arguments.js';
import { describeTemplate, toTemplate } from './custom.js';
import { PRESETS, type Template } from './template.js';

/** A transcoding rule, as it is stored under an app and its template's name. */
interface TranscodeRule {
  lazy: boolean;
  /** Absent for a standard template. */
  custom?: Template;
}

const LAZY_MS = 60_000;

function derive({ clock }: ServerContext, { name, value: rule }: Rule<TranscodeRule>): Derivation {
  const template = rule.custom ?? PRESETS[name]!;
  return {
    name,
    rule,
    lazyMs: rule.lazy ? LAZY_MS : undefined,
    async run(attempt) {
      const { tracks } = attempt.source;
      if (tracks.video && !hasOutput(template, tracks)) throw noOutput();
      const sink = await attempt.open(name);
      await encode(attempt, {
        clock,
        batched: true,
        surveySeconds: surveySeconds(template),
        plan(survey) {
          // Its viewers would wait for media that will not come.
          if (!hasOutput(template, survey.tracks)) sink.end();
          sink.dateFrom(survey.startedAt);
          const args = outputArguments(template, survey, { segmentSeconds: sink.profile.segmentDuration });
          return { outputs: [{ args, sink }] };
        },
      });
    },
  };
}

/** The standard and custom templates, which give each stream of an app a twin named `stream_<template>`. */
export const transcoding: Plugin = {
  name: 'transcoding',
  setup(server) {
    const { api, domains, configSections } = server;
    const rules = server.rules.kind<TranscodeRule>('transcoding');
    const deriver: Deriver = {
      label: 'transcoding template',
      list: (domain, app) => rulesForApp(rules, domain, app).map((rule) => derive(server, rule)),
    };
    deriversOf(server).push(deriver);

    type Named = { Domain: string; App: string; Template: string };
    const change = async ({ Domain, App, Template }: Named, existing: boolean, rule?: TranscodeRule): Promise<void> => {
      if (rule) await requireFfmpeg(server, encodersOf(rule.custom ?? PRESETS[Template]!));
      await rules.update({ domain: Domain, app: App, name: Template }, (old) => {
        if (existing) domains.require(Domain, 'streaming');
        else checkVacant(server, deriver, Domain, App, Template);
        const what = `template ${Template} for the app ${App} on ${Domain}`;
        if (old && !existing) throw new ApiError('ConfigAlreadyExists', `There is a ${what}.`);
        if (!old && existing) throw new ApiError('InvalidConfig.NotFound', `There is no ${what}.`);
        return rule;
      });
    };
    api.register(actions.AddLiveStreamTranscode, (params) => change(params, false, { lazy: params.Lazy }));
    api.register(actions.UpdateLiveStreamTranscode, (params) => change(params, true, { lazy: params.Lazy }));
    api.register(actions.AddCustomLiveStreamTranscode, (params) =>
      change(params, false, { lazy: params.Lazy, custom: toTemplate(params) }),
    );
    api.register(actions.UpdateCustomLiveStreamTranscode, (params) =>
      change(params, true, { lazy: params.Lazy, custom: toTemplate(params) }),
    );
    api.register(actions.DeleteLiveStreamTranscode, (params) => change(params, true));

    api.register(actions.DescribeLiveStreamTranscodeInfo, ({ DomainTranscodeName, AppName }) => {
      const found = rules.list(domains.require(DomainTranscodeName, 'streaming').name);
      const DomainTranscodeInfo = found
        .filter(({ app }) => (AppName ?? app) === app)
        .map(({ domain, app, name, value }) => ({
          TranscodeName: domain,
          TranscodeApp: app,
          TranscodeTemplate: name,
          IsLazy: value.lazy,
          CustomTranscodeParameters: value.custom && describeTemplate(value.custom),
        }));
      return { DomainTranscodeList: { DomainTranscodeInfo } };
    });

    const section = { remove: actions.DeleteLiveStreamTranscode, domainParameter: 'Domain', defaults: { App: '*' } };
    configSections.define({
      ...section,
      key: 'transcoding',
      add: actions.AddLiveStreamTranscode,
      shorthand: 'Template',
    });
    configSections.define({ ...section, key: 'custom-transcoding', add: actions.AddCustomLiveStreamTranscode });
  },
};
