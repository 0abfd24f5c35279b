import { ApiError } from '@eddycast/openapi';
import { Mutex } from '../../../core/mutex.js';
import type { Rules, RuleSet } from '../../../core/rules.js';
import type { TranscodeMode } from '../asset.js';
import type { Template } from './template.js';

/** A template group, as it is stored. */
export interface GroupSettings {
  readonly name: string;
  readonly appId: string;
  readonly mode: TranscodeMode;
  readonly locked: boolean;
  readonly templates: readonly Template[];
}

export interface Group extends GroupSettings {
  readonly id: string;
  readonly createdAt: number;
  readonly updatedAt: number;
}

export const NO_TRANSCODE_GROUP = 'VOD_NO_TRANSCODE';
export const STANDARD_GROUP = 'EDDYCAST_STANDARD';

const MAX_GROUPS = 20;
const MAX_TEMPLATES = 20;
const DEFAULT = { domain: '' };
const scopeOf = (id: string): { domain: string; name: string } => ({ domain: '', name: id });

const FIXED = { appId: 'app-1000000', locked: true, createdAt: 0, updatedAt: 0 };
const BUILT_IN: readonly Group[] = [
  {
    ...{ ...FIXED, id: STANDARD_GROUP, name: 'MP4 up to 1080p', mode: 'FastTranscode' },
    templates: [
      {
        ...{ TranscodeTemplateId: `${STANDARD_GROUP}_HD`, TemplateName: 'HD MP4', Definition: 'HD' },
        Container: { Format: 'mp4' },
        Video: { Codec: 'H.264', Width: 1920, Height: 1080, LongShortMode: true, Crf: 23, Maxrate: 8000, Fps: 60 },
        Audio: { Codec: 'AAC' },
      },
    ],
  },
  { ...FIXED, id: NO_TRANSCODE_GROUP, name: 'No transcoding', mode: 'NoTranscode', templates: [] },
];

/** The template groups, and which is the default. */
export class Groups {
  readonly #stored: RuleSet<GroupSettings>;
  readonly #default: RuleSet<string>;
  /** The default cannot be chosen and deleted at once. */
  readonly #turns = new Mutex();

  constructor(rules: Rules) {
    this.#stored = rules.kind('transcode-group');
    this.#default = rules.kind('default-transcode-group');
  }

  get defaultId(): string {
    return this.#default.get(DEFAULT)?.value ?? STANDARD_GROUP;
  }

  list(): Group[] {
    const stored = this.#stored
      .list()
      .map(({ name: id, value, createdAt, updatedAt }) => ({ ...value, id, createdAt, updatedAt }));
    return [...BUILT_IN, ...stored];
  }

  find(id: string): Group | undefined {
    return this.list().find((group) => group.id === id);
  }

  require(id: string = this.defaultId): Group {
    const group = this.find(id);
    if (group) return group;
    throw new ApiError('InvalidTemplateGroupId.NotFound', `There is no template group with the id ${id}.`);
  }

  setDefault(id: string): Promise<void> {
    return this.#turns.run(() => this.#default.update(DEFAULT, () => this.require(id).id));
  }

  add(id: string, group: GroupSettings): Promise<void> {
    return this.#stored.update(scopeOf(id), () => {
      if (this.#stored.list().length < MAX_GROUPS) return group;
      throw new ApiError('QuotaExceeded.TranscodeTemplateGroup', `There can be ${MAX_GROUPS} template groups at most.`);
    });
  }

  /** Changes a group, or deletes it if `change` gives undefined. A locked one is refused unless this unlocks it. */
  change(id: string, change: (old: GroupSettings) => GroupSettings | undefined, unlocks = false): Promise<void> {
    const refusal = (why: string): Error => new ApiError('IllegalOperation', `The template group ${id} is ${why}.`);
    const checked = (old: GroupSettings | undefined): GroupSettings | undefined => {
      this.require(id);
      if (!old) throw refusal('built in, and cannot be changed');
      if (old.locked && !unlocks) throw refusal('locked. UpdateTranscodeTemplateGroup with Locked=Disabled unlocks it');
      const group = change(old);
      if (!group && id === this.defaultId) throw refusal('the default. First make another the default');
      if (!group || group.templates.length <= MAX_TEMPLATES) return group;
      throw new ApiError('QuotaExceeded.TranscodeTemplate', `A group can have ${MAX_TEMPLATES} templates at most.`);
    };
    return this.#turns.run(() => this.#stored.update(scopeOf(id), checked));
  }
}
