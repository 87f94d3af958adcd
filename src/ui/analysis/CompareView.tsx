import { GitFork } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import type { Comparison, RunRequest } from '../../engine';
import { PROFILES, type CompilerId } from '../../engine/profiles';
import { counted, letterOf } from '../stage/format';
import { Panel } from '../stage/parts/Panel';
import parts from '../stage/parts/parts.module.css';
import type { HoverLine } from '../stage/scene';
import { compilerName } from '../stage/vocabulary';
import styles from './compare.module.css';
import type { AnalysisEngine } from './engine';
import { GroupCard } from './GroupCard';
import { PartingNote } from './PartingNote';
import { SideBySide, type OpenComparedRun } from './SideBySide';
import { useTask } from './use-task';

export interface CompareViewProps {
  request: RunRequest;
  engine: AnalysisEngine;
  /** All of them when absent. */
  compilers?: CompilerId[];
  onCompilersChange: (compilers: CompilerId[]) => void;
  onOpenRun: OpenComparedRun;
  onHoverLine?: HoverLine;
}

const ALL_COMPILERS = PROFILES.map(({ id }) => id);

export function CompareView(props: CompareViewProps): ReactElement {
  const { request, engine, compilers = ALL_COMPILERS, onCompilersChange, onOpenRun, onHoverLine } = props;
  const { value, error, isPending } = useTask(
    useCallback(
      async (signal) => ({ request, comparison: await engine.compare(request, compilers, signal) }),
      [engine, request, compilers],
    ),
  );
  const [pair, setPair] = useState<number>();
  const [player, setPlayer] = useState<{ position?: number }>();
  const seek = useCallback((position: number) => setPlayer({ position }), []);
  const comparison = value?.comparison;
  const partings = comparison?.partings ?? [];
  // Two runs that part say more than one that never started.
  const parting =
    partings.find((_, index) => index === pair) ?? partings.find(({ kind }) => kind !== 'compile') ?? partings.at(0);
  const toggle = (id: CompilerId): void =>
    onCompilersChange(ALL_COMPILERS.filter((each) => compilers.includes(each) !== (each === id)));

  const summary = (
    <>
      <span role="status">{isPending ? 'Comparing…' : comparison && tally(comparison)}</span>
      {parting && partings.length > 1 && (
        <select
          className={parts.button}
          aria-label="Pair to explain"
          value={partings.indexOf(parting)}
          onChange={(event) => {
            setPair(Number(event.target.value));
            setPlayer(player && {});
          }}
        >
          {partings.map(({ sides }, index) => (
            <option key={index} value={index}>
              {sides.map(({ group, compiler }) => `${letterOf(group)}: ${compilerName(compiler)}`).join(' against ')}
            </option>
          ))}
        </select>
      )}
      {parting && player && (
        <button type="button" className={parts.button} onClick={() => setPlayer(undefined)}>
          All outputs
        </button>
      )}
    </>
  );
  return (
    <Panel name="Compare" summary={summary} className={styles.compare}>
      <div className={styles.body} aria-busy={isPending}>
        {!(parting && player) && (
          <div className={styles.picker} role="group" aria-label="Compilers to compare">
            {PROFILES.map(({ id, name }) => (
              <label key={id}>
                <input
                  type="checkbox"
                  checked={compilers.includes(id)}
                  disabled={compilers.length === 1 && compilers[0] === id}
                  onChange={() => toggle(id)}
                />
                {name}
              </label>
            ))}
          </div>
        )}
        {error && <p role="alert">The comparison failed: {error}</p>}
        {parting && (
          <PartingNote parting={parting}>
            <button type="button" className={styles.go} onClick={() => setPlayer({})}>
              <GitFork aria-hidden />
              Go to where they part
            </button>
          </PartingNote>
        )}
        {value && parting && player ? (
          <SideBySide
            request={value.request}
            engine={engine}
            parting={parting}
            position={player.position}
            onSeek={seek}
            onOpenRun={onOpenRun}
            onHoverLine={onHoverLine}
          />
        ) : (
          comparison && <Groups comparison={comparison} base={parting?.sides[0].group ?? 0} />
        )}
      </div>
    </Panel>
  );
}

function tally({ groups }: Comparison): string {
  const runs = groups.flatMap((group) => group.runs).length;
  if (runs < 2) return 'Pick another compiler';
  return groups.length === 1
    ? `All ${runs} compilers agree`
    : `${counted(runs, 'compiler')}, ${groups.length} behaviours`;
}

function Groups({ comparison: { groups }, base }: { comparison: Comparison; base: number }): ReactElement {
  const baseline = groups[base]?.runs[0].result;
  // A program that never started has no output to differ from.
  const outputs = groups.map(({ runs: [{ result }] }) =>
    baseline.steps > 0 && result.steps > 0 ? baseline.stdout : undefined,
  );
  return (
    <div className={styles.scroller} tabIndex={0} role="group" aria-label="Outputs">
      <ul className={styles.groups}>
        {groups.map((group, index) => (
          <GroupCard key={group.runs[0].compiler} group={group} index={index} base={outputs[index]} />
        ))}
      </ul>
      {groups.length > 1 && (
        <p className={styles.legend}>
          Against {letterOf(base)}, + marks an extra line and − a missing one. Addresses and wording do not count.
        </p>
      )}
    </div>
  );
}
