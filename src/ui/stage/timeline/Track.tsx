import { Check, Flame, LifeBuoy, OctagonX, PackageX, TriangleAlert, Zap, type LucideIcon } from 'lucide-react';
import { useMemo, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import type { Marker } from '../../../engine';
import { formatNumber, percent } from '../format';
import { useResize } from '../parts/measure';
import type { Tone } from '../vocabulary';
import { pinsOf, type PinKind } from './markers';
import styles from './timeline.module.css';

const PIN_LOOKS: Record<PinKind, { icon: LucideIcon; tone: Tone }> = {
  destructor: { icon: Flame, tone: 'warn' },
  handler: { icon: LifeBuoy, tone: 'accent' },
  catch: { icon: Check, tone: 'good' },
  'failed allocation': { icon: PackageX, tone: 'bad' },
  throw: { icon: Zap, tone: 'thrown' },
  terminate: { icon: OctagonX, tone: 'bad' },
  finding: { icon: TriangleAlert, tone: 'bad' },
};

/** The smallest target that WCAG 2.2 allows, in pixels. */
const MIN_TARGET = 24;

export interface TrackProps {
  step: number;
  steps: number;
  markers: Marker[];
  onSeek: (step: number) => void;
}

/** The slider, with a pin above it for each key event. */
export function Track({ step, steps, markers, onSeek }: TrackProps): ReactElement {
  const rail = useRef<HTMLDivElement>(null);
  const [slots, setSlots] = useState(0);
  useResize(rail, () => {
    if (rail.current) setSlots(Math.floor(rail.current.clientWidth / Math.max(MIN_TARGET, rail.current.clientHeight)));
  });
  const pins = useMemo(() => pinsOf(markers, steps, slots), [markers, steps, slots]);
  const last = Math.max(0, steps - 1);
  return (
    <div className={styles.track}>
      <div ref={rail} className={styles.pins}>
        {pins.map((pin) => {
          const { icon: Icon, tone } = PIN_LOOKS[pin.kind];
          const label = `Go to ${pin.kind}, step ${formatNumber(pin.step + 1)}${pin.line ? `, line ${pin.line}` : ''}`;
          return (
            // The key-event buttons reach the same steps, so pins stay out of the tab order.
            <button
              key={pin.step}
              type="button"
              tabIndex={-1}
              className={styles.pin}
              aria-label={label}
              aria-current={pin.step === step ? 'step' : undefined}
              title={label}
              data-tone={tone}
              style={{ left: percent(pin.step, last) }}
              onClick={() => onSeek(pin.step)}
            >
              <Icon aria-hidden />
            </button>
          );
        })}
      </div>
      <input
        type="range"
        className={styles.slider}
        aria-label="Timeline"
        aria-valuetext={`step ${step + 1} of ${steps}`}
        min={0}
        max={last}
        value={step}
        disabled={steps === 0}
        style={{ '--progress': percent(step, last) } as CSSProperties}
        onChange={(event) => onSeek(event.target.valueAsNumber)}
      />
    </div>
  );
}
