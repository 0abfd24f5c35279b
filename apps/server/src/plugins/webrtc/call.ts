import type { RtcPort, RtcSession } from '@eddycast/webrtc';
import type { FastifyRequest } from 'fastify';
import type { ServerContext } from '../../core/plugin.js';
import type { Relays } from './relays.js';

/** The POST that starts a session. Its parts are checked only when they are asked for, after access has been. */
export interface Call {
  readonly http: FastifyRequest;
  readonly app: string;
  readonly name: string;
  /** The URL's query, with a Bearer token as its `auth_key`. */
  readonly query: string;
  /** The offer, and the port to answer it on. Throws if the body is not SDP, or no session can be taken now. */
  take(): { sdp: string; port: RtcPort };
  /** Ends the session, also one that is yet to be answered. */
  readonly hangUp: (reason: string) => void;
}

export interface Answered {
  readonly session: RtcSession;
  /** What will not play, and what to change. */
  readonly warning?: string;
  /** For a session whose work goes on after it has closed. It never rejects. */
  readonly over?: Promise<void>;
}

export type Answerer = (call: Call, server: ServerContext, relays: Relays) => Promise<Answered>;

/** An error with the status to answer it with. */
export function refusal(statusCode: number, code: string, message: string): Error {
  return Object.assign(new Error(message), { statusCode, code });
}
