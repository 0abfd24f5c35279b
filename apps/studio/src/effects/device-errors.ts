import { messageOf } from '../ui/index.js';

export type Device = 'camera' | 'microphone' | 'screen';

const missing = (device: Device): string => `No ${device} was found. Plug one in, and try again.`;

const CAUSES: Record<string, (device: Device) => string> = {
  NotAllowedError: (device) =>
    device === 'screen'
      ? 'No screen was shared. If you were not asked for one, allow screen recording in your system’s settings.'
      : `The browser may not use the ${device}. Allow it from the icon beside the address, and try again.`,
  NotFoundError: missing,
  OverconstrainedError: missing,
  NotReadableError: (device) => `The ${device} did not start. Close any other program that is using it.`,
};

/** Says what to do about a failure of `getUserMedia` or `getDisplayMedia`. */
export function explainDeviceError(error: unknown, device: Device): string {
  return CAUSES[(error as Error).name]?.(device) ?? `The ${device} did not start: ${messageOf(error)}`;
}
