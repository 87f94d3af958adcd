import { Check, Droplet, Hourglass, OctagonX, TriangleAlert, type LucideIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { RunRequest, SweepRow, SweepVerdict } from '../../engine';
import { firstError } from '../../scenario/results';
import { counted, formatBytes, formatNumber } from '../stage/format';
import { Badge } from '../stage/parts/Badge';
import { Panel } from '../stage/parts/Panel';
import parts from '../stage/parts/parts.module.css';
import { hoverProps, type HoverLine } from '../stage/scene';
import { outcomeWords, type Tone } from '../stage/vocabulary';
import type { AnalysisEngine } from './engine';
import styles from './sweep.module.css';
import { useSweep, type Sweep } from './use-sweep';

export interface SweepViewProps {
  request: RunRequest;
  engine: AnalysisEngine;
  onOpenRun: (run: { failAlloc: number; step: number }) => void;
  onHoverLine?: HoverLine;
}

const VERDICTS: Record<SweepVerdict, { tone: Tone; icon: LucideIcon }> = {
  handled: { tone: 'good', icon: Check },
  leaked: { tone: 'bad', icon: Droplet },
  terminated: { tone: 'thrown', icon: OctagonX },
  undefined: { tone: 'probe', icon: TriangleAlert },
  unfinished: { tone: 'warn', icon: Hourglass },
};

const ROWS_AT_A_TIME = 200;

export function SweepView({ request, engine, onOpenRun, onHoverLine }: SweepViewProps): ReactElement {
  const sweep = useSweep(engine, request);
  const [filter, setFilter] = useState<SweepVerdict>();
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  const { rows, status } = sweep;
  const matching = rows.filter(({ verdict }) => verdict === filter);
  const shown = matching.length > 0 ? matching : rows;
  const summary = (
    <>
      <span role="status">{progressWords(sweep)}</span>
      {status === 'running' && (
        <>
          <progress
            aria-label="Sweep progress"
            value={rows.length > 0 ? rows.length : undefined}
            max={rows[0]?.total}
          />
          <button type="button" className={parts.button} onClick={sweep.cancel}>
            Cancel
          </button>
        </>
      )}
      {(status === 'cancelled' || status === 'failed') && (
        <button type="button" className={parts.button} onClick={sweep.restart}>
          Start again
        </button>
      )}
    </>
  );
  return (
    <Panel name="Sweep" summary={summary} className={styles.sweep}>
      <p className={styles.intro}>
        The program runs once for each of its allocations, and that one allocation is made to fail.
      </p>
      <div className={styles.tallies} role="group" aria-label="Results by kind">
        {(Object.keys(VERDICTS) as SweepVerdict[]).map((verdict) => {
          const { tone, icon: Icon } = VERDICTS[verdict];
          const count = rows.filter((row) => row.verdict === verdict).length;
          if (verdict === 'unfinished' && count === 0) return null;
          return (
            <button
              key={verdict}
              type="button"
              data-tone={count > 0 ? tone : 'plain'}
              disabled={count === 0}
              aria-pressed={count > 0 && filter === verdict}
              onClick={() => setFilter(filter === verdict ? undefined : verdict)}
            >
              <Icon aria-hidden />
              <b>{formatNumber(count)}</b> {verdict}
            </button>
          );
        })}
      </div>
      <div className={styles.scroller}>
        {sweep.error && <p role="alert">The sweep failed: {sweep.error}</p>}
        {status === 'done' && rows.length === 0 && <p className={styles.empty}>{emptyWords(sweep)}</p>}
        {rows.length > 0 && (
          <table>
            <thead>
              <tr>
                <th scope="col">Failed allocation</th>
                <th scope="col">Result</th>
                <th scope="col">What happened</th>
              </tr>
            </thead>
            <tbody>
              {shown.slice(0, limit).map((row) => (
                <Row key={row.failAlloc} row={row} onOpenRun={onOpenRun} onHoverLine={onHoverLine} />
              ))}
            </tbody>
          </table>
        )}
        {shown.length > limit && (
          <button type="button" className={parts.button} onClick={() => setLimit(limit + ROWS_AT_A_TIME)}>
            Show more ({counted(shown.length - limit, 'row')} left)
          </button>
        )}
      </div>
    </Panel>
  );
}

function progressWords({ rows, status }: Sweep): string {
  const fraction = rows.length > 0 ? `${formatNumber(rows.length)} of ${formatNumber(rows[0].total)}` : '';
  if (status === 'done') return `Done: ${counted(rows.length, 'run')}`;
  if (status === 'running') return fraction || 'Counting allocations…';
  return `${status === 'cancelled' ? 'Cancelled' : 'Stopped'}${fraction && ` after ${fraction}`}`;
}

function emptyWords({ plainRun }: Sweep): string {
  if (plainRun?.steps !== 0) return 'This program allocates nothing, so there is nothing to fail.';
  const first = firstError(plainRun);
  return `${outcomeWords(plainRun)}.${first ? ` Line ${first.line}: ${first.message}` : ''}`;
}

interface RowProps extends Pick<SweepViewProps, 'onOpenRun' | 'onHoverLine'> {
  row: SweepRow;
}

function Row({ row, onOpenRun, onHoverLine }: RowProps): ReactElement {
  const { failAlloc, line, size, step, verdict, findings, ending } = row;
  const finding =
    verdict === 'leaked' ? findings.find(({ kind }) => kind === 'leak') : findings.find(({ kind }) => kind !== 'leak');
  return (
    <tr data-tone={VERDICTS[verdict].tone} {...hoverProps(line, onHoverLine)}>
      <th scope="row">
        <button type="button" title="Open this run" onClick={() => onOpenRun({ failAlloc, step })}>
          <b>#{failAlloc}</b> {formatBytes(size)}
          {line > 0 && `, line ${line}`}
        </button>
      </th>
      <td>
        <Badge {...VERDICTS[verdict]} isSolid={verdict !== 'handled'}>
          {verdict}
        </Badge>
      </td>
      <td>{finding ? `Line ${finding.line}: ${finding.message}` : ending?.cause}</td>
    </tr>
  );
}
