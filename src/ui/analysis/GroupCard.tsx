import { useMemo, type ReactElement } from 'react';
import type { ComparisonGroup } from '../../engine';
import { firstError } from '../../scenario/results';
import { letterOf } from '../stage/format';
import { Badge } from '../stage/parts/Badge';
import { compilerName, FINDING_WORDS, outcomeTone, outcomeWords } from '../stage/vocabulary';
import styles from './compare.module.css';
import { diffOutput } from './output-diff';

/** Only the end is shown, where a runtime puts its last words. */
const STDERR_CHARACTERS = 400;

interface GroupCardProps {
  group: ComparisonGroup;
  index: number;
  /** The output that this group's is marked against. */
  base: string | undefined;
}

export function GroupCard({ group, index, base }: GroupCardProps): ReactElement {
  const { result } = group.runs[0];
  const lines = useMemo(() => diffOutput(base ?? result.stdout, result.stdout), [base, result]);
  const error = firstError(result);
  const ending = { outcome: result.outcome, status: result.exitCode };
  const remarks = [
    error && `line ${error.line}: ${error.message}`,
    result.stderr.slice(-STDERR_CHARACTERS),
    result.dialog,
  ];
  return (
    <li className={styles.group} aria-label={`Group ${letterOf(index)}`}>
      <div className={styles.groupHead}>
        <span className={styles.letter}>{letterOf(index)}</span>
        <ul>
          {group.runs.map(({ compiler, std }) => (
            <li key={compiler}>
              <b>{compilerName(compiler)}</b> <small>{std.toUpperCase()}</small>
            </li>
          ))}
        </ul>
      </div>
      <div className={styles.output}>
        {lines.map(({ kind, text }, line) => {
          const Line = kind === 'added' ? 'ins' : kind === 'missing' ? 'del' : 'span';
          return (
            <Line key={line} data-kind={kind}>
              {text}
            </Line>
          );
        })}
        {remarks.filter(Boolean).map((remark, line) => (
          <span key={line} data-kind="remark">
            {remark?.trim().replace(/\n\s*\n/g, '\n')}
          </span>
        ))}
        {lines.length === 0 && !remarks.some(Boolean) && <span data-kind="skipped">no output</span>}
      </div>
      <div className={styles.verdict}>
        <Badge tone={outcomeTone(ending)} isSolid>
          {outcomeWords(ending)}
        </Badge>
        {[...new Set(result.findings.map(({ kind }) => kind))].map((kind) => (
          <Badge key={kind} tone="bad">
            {FINDING_WORDS[kind]}
          </Badge>
        ))}
      </div>
    </li>
  );
}
