// A request that has failed at least once: its size against the free space, and the loop inside operator new.
import { Check, CircleOff, MoveRight, Zap, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { HeapView, RequestView, Snapshot } from '../../../engine';
import { formatBytes, formatNumber, percent } from '../format';
import { Name } from '../parts/Name';
import { useLineHover } from '../scene';
import { isNewHandlerSlot, type Tone } from '../vocabulary';
import styles from './request.module.css';

export function Request({ request, snapshot }: { request: RequestView; snapshot: Snapshot }): ReactElement {
  const { phase, failures, result } = request;
  const slots = snapshot.handlers.installed.filter(({ slot }) => isNewHandlerSlot(slot));
  // MFC's operator new calls its own handler, and never the standard one.
  const mfc = slots.find(({ slot }) => slot === 'mfc-new');
  const handler = mfc ? (mfc.handler ?? 'MFC’s own') : slots.at(0)?.handler;
  const wasGranted = result?.kind === 'address';
  const retries = phase === 'retrying' || wasGranted ? failures : failures - 1;
  return (
    <div className={styles.request} role="group" aria-label="Request" {...useLineHover(request.line)}>
      {!wasGranted && <Gauges request={request} heap={snapshot.heap} />}
      <div className={styles.loop}>
        <Step tone="accent" isNow={phase === 'retrying'} title="try">
          {formatBytes(request.size)}
        </Step>
        <MoveRight aria-hidden />
        <Step tone="bad" isNow={phase === 'failed'} title="failed">
          {failures === 1 ? 'once' : `${formatNumber(failures)} times`}
        </Step>
        <MoveRight aria-hidden />
        <Step tone="accent" isNow={phase === 'handler'} title={handler ?? 'handler'}>
          {handlerNote(request, handler)}
        </Step>
        <div className={styles.retry} data-taken={retries > 0} data-now={phase === 'retrying'}>
          <span>{retries > 0 ? `retry #${formatNumber(retries)}` : 'retry'}</span>
        </div>
      </div>
      {result && <Result result={result} heap={snapshot.heap} />}
    </div>
  );
}

function handlerNote({ phase, failures, freed }: RequestView, handler: string | undefined): string {
  if (freed > 0) return `freed ${formatBytes(freed)}`;
  if (phase === 'handler') return 'running';
  if (failures > 1 || phase === 'retrying') return 'nothing freed';
  return handler ? 'new handler' : 'none set';
}

function Gauges({ request, heap }: { request: RequestView; heap: HeapView }): ReactElement {
  const free = heap.capacity - heap.used;
  const fits = request.size <= heap.largestGap;
  const gauges: { label: string; size: number; tone: Tone }[] = [
    { label: 'request', size: request.size, tone: fits && request.freed > 0 ? 'good' : 'bad' },
    { label: 'largest gap', size: heap.largestGap, tone: 'plain' },
  ];
  // Enough in all, but not in one piece.
  if (!fits && free >= request.size) gauges.push({ label: 'free, in pieces', size: free, tone: 'plain' });
  const longest = Math.max(...gauges.map(({ size }) => size));
  return (
    <ul className={styles.gauges}>
      {gauges.map(({ label, size, tone }) => (
        <li key={label} data-tone={tone}>
          <span>{label}</span>
          <span className={styles.gauge} style={{ width: percent(size, longest) }} />
          <b>{formatBytes(size)}</b>
        </li>
      ))}
    </ul>
  );
}

interface StepProps {
  tone: Tone;
  isNow: boolean;
  title: string;
  children: ReactNode;
}

function Step({ tone, isNow, title, children }: StepProps): ReactElement {
  return (
    <div className={styles.step} data-tone={tone} aria-current={isNow ? 'step' : undefined}>
      <b>
        <Name>{title}</Name>
      </b>{' '}
      <small>{children}</small>
    </div>
  );
}

type RequestResult = NonNullable<RequestView['result']>;

function lookOf(result: RequestResult, heap: HeapView): { tone: Tone; Icon: LucideIcon; verb: string; what: string } {
  if (result.kind === 'null') return { tone: 'warn', Icon: CircleOff, verb: 'returns', what: 'null' };
  if (result.kind === 'thrown') return { tone: 'thrown', Icon: Zap, verb: 'throws', what: result.thrown };
  const block = heap.blocks.find(({ id }) => id === result.block);
  return { tone: 'good', Icon: Check, verb: 'returns', what: block ? `0x${block.address.toString(16)}` : 'an address' };
}

function Result({ result, heap }: { result: RequestResult; heap: HeapView }): ReactElement {
  const { tone, Icon, verb, what } = lookOf(result, heap);
  return (
    <p className={styles.result} data-tone={tone}>
      <Icon aria-hidden />
      <span>
        {verb}{' '}
        <code>
          <Name>{what}</Name>
        </code>
      </span>
    </p>
  );
}
