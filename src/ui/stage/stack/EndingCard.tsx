import { Ban, CircleCheck, Droplet, MessageSquareOff, OctagonX, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Ending, Snapshot } from '../../../engine';
import { counted } from '../format';
import { Badge } from '../parts/Badge';
import { FINDING_WORDS, outcomeTone, outcomeWords } from '../vocabulary';
import styles from './stack.module.css';

/** The verdict on the last step, with what the program left undone. */
export function EndingCard({ ending, snapshot }: { ending: Ending; snapshot: Snapshot }): ReactElement {
  const tone = ending.outcome === 'exit' && snapshot.findings.length > 0 ? 'warn' : outcomeTone(ending);
  const Icon = tone === 'good' ? CircleCheck : tone === 'bad' ? OctagonX : TriangleAlert;
  const locals = snapshot.frames.flatMap(({ scopes }) => scopes.flatMap(({ objects }) => objects));
  const abandoned = [...locals, ...snapshot.statics].filter(({ life }) => life === 'abandoned').length;
  const leaked = snapshot.heap.blocks.filter(({ state }) => state === 'leaked').length;
  const faults = [...new Set(snapshot.findings.map(({ kind }) => kind))].filter((kind) => kind !== 'leak');
  // Folded frames and blocks may hide more.
  const atLeast = (isFolded: boolean): string => (isFolded ? 'at least ' : '');
  return (
    <div className={styles.ending} role="group" aria-label="Ending" data-ending data-tone={tone}>
      <h3>
        <Icon aria-hidden />
        {outcomeWords(ending)}
      </h3>
      {abandoned > 0 && (
        <Badge tone="bad" icon={Ban}>
          {atLeast(snapshot.frames.some(({ omittedBefore }) => omittedBefore > 0))}
          {counted(abandoned, 'destructor')} never ran
        </Badge>
      )}
      {leaked > 0 && (
        <Badge tone="bad" icon={Droplet}>
          {atLeast(snapshot.heap.omittedBlocks > 0)}
          {counted(leaked, 'block')} leaked
        </Badge>
      )}
      {faults.map((kind) => (
        <Badge key={kind} tone="bad" icon={TriangleAlert}>
          {FINDING_WORDS[kind]}
        </Badge>
      ))}
      {snapshot.console.unflushed !== '' && (
        <Badge tone="bad" icon={MessageSquareOff}>
          output never flushed
        </Badge>
      )}
    </div>
  );
}
