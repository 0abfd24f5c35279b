import { createSocket, type Socket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { EddycastError, errorMessage, type VideoTrack } from '@eddycast/media';
import type { RtcConfig } from 'node-datachannel';
import type { RtcBroadcast } from './egress/broadcast.js';
import { Viewer } from './egress/viewer.js';
import { RtcPublisher } from './ingest/publisher.js';
import { loadAddon, type Addon } from './native.js';
import { Peer } from './peer.js';
import { writeAnswer } from './sdp/answer.js';
import { chooseIncoming, chooseOutgoing, type Choices } from './sdp/choose.js';
import { readOffer, type Offer } from './sdp/offer.js';
import { RtcSession } from './session.js';

/** Settings of an {@link RtcPort}. */
export interface RtcPortOptions {
  /** The address to listen on. */
  readonly host: string;
  /** 0 picks a free one. */
  readonly port: number;
  /** Further addresses at which peers can reach the port, as behind NAT. They are offered first. */
  readonly addresses?: readonly string[];
  /** A server that tells the port's public address. By default there is none. */
  readonly stunServer?: { readonly host: string; readonly port: number };
  /** How long a peer has to connect. The default is 15 seconds. */
  readonly connectTimeoutMs?: number;
}

/** What a viewer is to get of a broadcast. */
export interface RtcMedia {
  readonly video?: VideoTrack;
  readonly audio: boolean;
}

const CONNECT_TIMEOUT_MS = 15_000;
const FREEING = { tries: 100, pauseMs: 10 };

async function bind(address: string, port: number): Promise<Socket> {
  const socket = createSocket(address.includes(':') ? 'udp6' : 'udp4');
  try {
    await once(socket.bind(port, address), 'listening');
    return socket;
  } catch (error) {
    socket.close();
    throw error;
  }
}

/** One UDP port for any number of publishers and viewers. */
export class RtcPort {
  readonly port: number;
  readonly #address: string;
  readonly #options: RtcPortOptions;
  readonly #peers = new Set<Peer>();
  /** Keeps the port until the first peer comes, so that nothing native is loaded before then. */
  #placeholder: Socket | undefined;
  #addon: Promise<Addon> | undefined;
  #closed = false;

  private constructor(placeholder: Socket, options: RtcPortOptions) {
    ({ port: this.port, address: this.#address } = placeholder.address());
    this.#placeholder = placeholder;
    this.#options = options;
  }

  /** Rejects with the system's error, such as `EADDRINUSE`. */
  static async open(options: RtcPortOptions): Promise<RtcPort> {
    const { address } = await lookup(options.host);
    return new RtcPort(await bind(address, options.port), options);
  }

  /**
   * Answers a publisher's offer, as for WHIP.
   * @throws `INVALID_OFFER`, `UNSUPPORTED_OFFER` or `WEBRTC_UNAVAILABLE`.
   */
  async receive(sdp: string): Promise<RtcPublisher> {
    const offer = readOffer(sdp);
    const choices = chooseIncoming(offer);
    return this.#answer(offer, choices, 'recvonly', (peer, answer) => new RtcPublisher(peer, answer, choices));
  }

  /**
   * Answers a viewer's offer, as for WHEP. Once connected, it gets the broadcast from its last key frame.
   * @throws `INVALID_OFFER`, `UNSUPPORTED_OFFER` or `WEBRTC_UNAVAILABLE`.
   */
  async send(sdp: string, broadcast: RtcBroadcast, media: RtcMedia): Promise<RtcSession> {
    const offer = readOffer(sdp);
    const choices = chooseOutgoing(offer, media);
    return this.#answer(offer, choices, 'sendonly', (peer, answer) => {
      void watch(peer, broadcast, new Viewer(broadcast, choices, (data) => peer.send(data)));
      return new RtcSession(peer, answer);
    });
  }

  /** Ends every session, and frees the port. */
  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await this.#addon?.catch(() => undefined);
    for (const peer of this.#peers) peer.close();
    // The addon closes its socket on a thread of its own.
    for (let tries = FREEING.tries; !this.#placeholder && tries > 0; tries--) {
      this.#placeholder = await bind(this.#address, this.port).catch(() => delay(FREEING.pauseMs, undefined));
    }
    await this.#release();
  }

  async #answer<Session>(
    offer: Offer,
    choices: Choices,
    direction: 'sendonly' | 'recvonly',
    create: (peer: Peer, answer: string) => Session,
  ): Promise<Session> {
    const addon = this.#closed ? undefined : await (this.#addon ??= this.#takeOver());
    if (!addon || this.#closed) throw new EddycastError('UNAVAILABLE', 'The WebRTC port is closed');
    const peer = new Peer(addon, this.#config(), this.#options.connectTimeoutMs ?? CONNECT_TIMEOUT_MS);
    this.#peers.add(peer);
    void peer.closed.then(() => this.#peers.delete(peer));
    try {
      const { credentials, addresses: found } = await peer.negotiate(offer);
      const addresses = this.#candidates(found);
      return create(peer, writeAnswer(offer, choices, direction, { credentials, addresses }));
    } catch (error) {
      peer.close();
      throw error;
    }
  }

  /** libjuice leaves out loopback, which is all that a machine with no network has. */
  #candidates(found: readonly { ip: string; port: number }[]): { ip: string; port: number }[] {
    const at = (ip: string): { ip: string; port: number } => ({ ip, port: this.port });
    const own = at(/^(0\.0\.0\.0|::)$/.test(this.#address) ? '127.0.0.1' : this.#address);
    const all = [...(this.#options.addresses ?? []).map(at), ...found, own];
    return [...new Map(all.map((address) => [`${address.ip} ${address.port}`, address])).values()];
  }

  #config(): RtcConfig {
    const { stunServer } = this.#options;
    return {
      iceServers: stunServer ? [{ hostname: stunServer.host, port: stunServer.port }] : [],
      bindAddress: this.#address,
      enableIceUdpMux: true,
      portRangeBegin: this.port,
      portRangeEnd: this.port,
      disableAutoNegotiation: true,
    };
  }

  async #takeOver(): Promise<Addon> {
    const addon = await loadAddon();
    await this.#release();
    // This one holds the port between peers. The addon's listener would, but in 0.33 it never lets go of an address.
    const keeper = new Peer(addon, { ...this.#config(), iceServers: [] }, CONNECT_TIMEOUT_MS);
    try {
      keeper.idle();
      this.#peers.add(keeper);
    } catch (cause) {
      keeper.close();
      this.#addon = undefined;
      const message = `UDP port ${this.port} could not be opened: ${errorMessage(cause)}`;
      throw new EddycastError('WEBRTC_UNAVAILABLE', message, { cause });
    }
    return addon;
  }

  async #release(): Promise<void> {
    const socket = this.#placeholder;
    this.#placeholder = undefined;
    if (socket) await once(socket.close(), 'close');
  }
}

async function watch(peer: Peer, broadcast: RtcBroadcast, viewer: Viewer): Promise<void> {
  if (!(await peer.connected)) return;
  peer.onData = (data) => viewer.receive(data);
  const leave = broadcast.add(viewer);
  await peer.closed;
  leave();
  viewer.stop();
}
