import { useMemo, type ReactElement } from 'react';
import type { ComparisonGroup } from '../../engine';
import { Badge } from '../stage/parts/Badge';
import { FINDING_WORDS, outcomeTone, outcomeWords } from '../stage/vocabulary';
import styles from './compare.module.css';
import { compilerName, groupLetter } from './groups';
import { diffOutput } from './output-diff';

interface GroupCardProps {
  group: ComparisonGroup;
  index: number;
  /** The output that this group's is marked against. */
  base: string | undefined;
}

export function GroupCard({ group, index, base }: GroupCardProps): ReactElement {
  const { result } = group.runs[0];
  const lines = useMemo(() => diffOutput(base ?? result.stdout, result.stdout), [base, result]);
  const error = result.diagnostics.find(({ severity }) => severity === 'error');
  const remarks = [error && `line ${error.line}: ${error.message}`, result.stderr.slice(-400), result.dialog];
  return (
    <li className={styles.group} aria-label={`Group ${groupLetter(index)}`}>
      <div className={styles.groupHead}>
        <span className={styles.letter}>{groupLetter(index)}</span>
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
        <Badge tone={outcomeTone({ outcome: result.outcome, status: result.exitCode })} isSolid>
          {outcomeWords({ outcome: result.outcome, status: result.exitCode })}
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
