import type { EventKind, Marker } from '../../../engine';

/** From the least important to the most. */
const KINDS = ['destructor', 'handler', 'catch', 'failed allocation', 'throw', 'terminate', 'finding'] as const;
export type PinKind = (typeof KINDS)[number];

const PIN_KINDS: Partial<Record<EventKind, PinKind>> = {
  destroy: 'destructor',
  'call-handler': 'handler',
  unexpected: 'handler',
  catch: 'catch',
  'allocation-failed': 'failed allocation',
  throw: 'throw',
  terminate: 'terminate',
  abort: 'terminate',
  finding: 'finding',
};

export interface Pin {
  kind: PinKind;
  step: number;
  line: number;
}

/** The markers to draw on a track with room for `slots` of them. Where two would overlap, the more important stays. */
export function pinsOf(markers: Marker[], steps: number, slots: number): Pin[] {
  const spacing = (steps - 1) / Math.max(1, slots);
  const candidates = markers.flatMap(({ kind, step, line }): Pin[] => {
    const pinKind = PIN_KINDS[kind];
    return pinKind ? [{ kind: pinKind, step, line }] : [];
  });
  const pins: Pin[] = [];
  for (const pin of candidates.sort((a, b) => KINDS.indexOf(b.kind) - KINDS.indexOf(a.kind))) {
    if (pins.every(({ step }) => Math.abs(step - pin.step) >= spacing)) pins.push(pin);
  }
  return pins.sort((a, b) => a.step - b.step);
}
