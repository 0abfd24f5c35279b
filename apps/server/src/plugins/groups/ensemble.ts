import { errorMessage, sameTrack, type Packet } from '@eddycast/media';
import type { Publication } from '../../core/live/publication.js';
import type { Attempt } from '../derived/derivation.js';
import type { Selection } from './arguments.js';
import type { FrameSink } from './frame-gate.js';
import type { Lineups } from './lineups.js';
import { renditionSuffix, type GroupRule } from './rule.js';

/** A stream, and which of ffmpeg's outputs it takes its pictures from. */
interface Player {
  readonly publication: Publication;
  readonly output: number;
}

/**
 * A group's streams while they are on the air together. They start together, get the same sound and timestamps, and
 * end together, so they are cut alike. The group's own stream numbers and dates the segments for all, and repeats the
 * cheapest rendition.
 */
export class Ensemble implements FrameSink {
  readonly leader: Publication;
  readonly #selection: Selection;
  readonly #players: readonly Player[];
  #last: readonly Packet[] | undefined;

  private constructor(leader: Publication, selection: Selection, followers: readonly Player[]) {
    this.leader = leader;
    this.#selection = selection;
    this.#players = [...followers, { publication: leader, output: 0 }];
    leader.lead(followers.map(({ publication }) => publication));
  }

  /** Puts the streams on the air, and stores which they are. A rendition whose name is taken or banned is left out. */
  static async open(
    attempt: Attempt,
    group: { name: string; rule: GroupRule; selection: Selection; startedAt: number },
    lineups: Lineups,
  ): Promise<Ensemble> {
    const { name, rule, selection } = group;
    // Asked for at once, so that a viewer who started one of them finds it.
    const [own, ...others] = await Promise.allSettled([
      attempt.open(name),
      ...selection.renditions.map((rendition) => attempt.open(renditionSuffix(name, rendition))),
    ]);
    const followers = others.flatMap((other, output) => {
      const rendition = selection.renditions[output]!;
      if (other.status === 'fulfilled') return { publication: other.value, output, rendition };
      attempt.logger.warn({ rendition: rendition.name, reason: errorMessage(other.reason) }, 'A rendition is left out');
      return [];
    });
    if (own.status === 'rejected') {
      for (const { publication } of followers) publication.end();
      throw own.reason;
    }

    const leader = own.value;
    const ensemble = new Ensemble(leader, selection, followers);
    for (const { publication } of ensemble.#players) publication.dateFrom(group.startedAt);
    const members = followers.map(({ publication, rendition }) => ({
      name: rendition.name,
      stream: publication.stream.name,
      epoch: publication.epoch,
      sequenceOffset: publication.firstSequence - leader.firstSequence,
      videoBitrate: rendition.bitrate * 1000,
      audioBitrate: rule.audioBitrate * 1000,
      frameRate: selection.frameRate,
    }));
    await lineups.add(leader.stream, leader.epoch, members).catch((error: Error) => {
      leader.end(error);
      throw error;
    });
    return ensemble;
  }

  /** Whether it can go on with the output of another ffmpeg. */
  fits({ renditions, frameRate }: Selection): boolean {
    const names = (list: Selection['renditions']): string => list.map(({ name }) => name).join();
    return frameRate === this.#selection.frameRate && names(renditions) === names(this.#selection.renditions);
  }

  announce(kinds: { video: boolean; audio: boolean }): void {
    for (const { publication } of this.#players) publication.announce(kinds);
  }

  sound(packet: Packet): void {
    for (const { publication } of this.#players) publication.packet(packet);
  }

  pictures(packets: readonly Packet[]): void {
    // A larger source may change some renditions and leave others as they were.
    const changed = this.#last?.some(({ track }, i) => !sameTrack(track, packets[i]!.track));
    this.#last = packets;
    for (const { publication, output } of this.#players) {
      if (changed) publication.interrupt();
      publication.packet(packets[output]!);
    }
  }
}
