import { useId, useRef, useState, type ReactElement } from 'react';
import type { RunResult, Snapshot } from '../../../engine';
import { counted } from '../format';
import { useMeasure } from '../parts/measure';
import { Panel } from '../parts/Panel';
import parts from '../parts/parts.module.css';
import { hoverProps, type HoverLine } from '../scene';
import { FINDING_WORDS, outcomeWords } from '../vocabulary';
import styles from './console.module.css';
import { MessageBox } from './MessageBox';

const MAX_FINDINGS = 20;

export interface ConsolePanelProps {
  snapshot: Snapshot | undefined;
  result?: RunResult;
  stdin?: string;
  onStdinChange?: (text: string) => void;
  onHoverLine?: HoverLine;
  /** The class is still to predict the output. */
  isHidden?: boolean;
  onReveal?: () => void;
  name?: string;
}

export function ConsolePanel(props: ConsolePanelProps): ReactElement {
  const { snapshot, result, stdin = '', onStdinChange, onHoverLine, isHidden, onReveal, name = 'Console' } = props;
  const screen = useRef<HTMLDivElement>(null);
  const inputId = useId();
  const [isInputOpen, setInputOpen] = useState<boolean>();
  const showsInput = onStdinChange !== undefined && (isInputOpen ?? stdin !== '');
  const neverStarted = result?.steps === 0;
  useMeasure(screen, () => screen.current?.scrollTo({ top: neverStarted ? 0 : screen.current.scrollHeight }));
  const toggle = onStdinChange && (
    <button
      type="button"
      className={parts.button}
      aria-expanded={showsInput}
      aria-controls={showsInput ? inputId : undefined}
      onClick={() => setInputOpen(!showsInput)}
    >
      Input
    </button>
  );
  return (
    <Panel name={name} summary={toggle} className={styles.console}>
      <div className={styles.split}>
        <div ref={screen} className={styles.screen} tabIndex={0} role="group" aria-label="Output">
          {neverStarted ? (
            <Diagnostics result={result} onHoverLine={onHoverLine} />
          ) : isHidden ? (
            <p className={styles.hidden}>
              The output is hidden.
              <button type="button" className={parts.button} onClick={onReveal}>
                Reveal output
              </button>
            </p>
          ) : (
            snapshot && <Output snapshot={snapshot} onHoverLine={onHoverLine} />
          )}
        </div>
        {showsInput && (
          <textarea
            id={inputId}
            className={styles.input}
            aria-label="Program input"
            placeholder="What the program reads from stdin"
            spellCheck={false}
            value={stdin}
            onChange={(event) => {
              setInputOpen(true);
              onStdinChange(event.target.value);
            }}
          />
        )}
      </div>
    </Panel>
  );
}

function Output({ snapshot, onHoverLine }: { snapshot: Snapshot; onHoverLine?: HoverLine }): ReactElement {
  const { ending, findings } = snapshot;
  const { chunks, omittedCharacters, unflushed } = snapshot.console;
  const dialog = snapshot.console.dialog ?? ending?.dialog;
  return (
    <>
      <p className={styles.soft}>$ ./main</p>
      {omittedCharacters > 0 && <p className={styles.soft}>… {counted(omittedCharacters, 'earlier character')}</p>}
      <pre>
        {chunks.map(({ stream, text }, index) => (
          <span key={index} className={styles.chunk} data-stream={stream}>
            {text}
          </span>
        ))}
      </pre>
      {unflushed !== '' && (
        <pre className={styles.unflushed} data-note={ending ? 'never flushed' : 'not flushed yet'}>
          <span role="group" aria-label={ending ? 'Never flushed' : 'Not flushed yet'}>
            {unflushed}
          </span>
        </pre>
      )}
      {ending?.shellLine && <p className={styles.shellLine}>{ending.shellLine}</p>}
      {ending && (
        <p className={styles.soft}>
          [{ending.status === undefined ? outcomeWords(ending) : `exit status ${ending.status}`}]
        </p>
      )}
      {findings.slice(0, MAX_FINDINGS).map((finding, index) => (
        <p key={index} className={styles.finding} {...hoverProps(finding.line, onHoverLine)}>
          <b>
            {FINDING_WORDS[finding.kind]}, line {finding.line}:
          </b>{' '}
          {finding.message}
          {finding.related.map(({ line, message }, index) => (
            <span key={index} className={styles.soft} {...hoverProps(line, onHoverLine)}>
              {' '}
              Line {line}: {message.replace(/\.?$/, '.')}
            </span>
          ))}
        </p>
      ))}
      {findings.length > MAX_FINDINGS && (
        <p className={styles.soft}>and {counted(findings.length - MAX_FINDINGS, 'more finding')}</p>
      )}
      {dialog && <MessageBox dialog={dialog} />}
    </>
  );
}

function Diagnostics({ result, onHoverLine }: { result: RunResult; onHoverLine?: HoverLine }): ReactElement {
  return (
    <>
      <p className={styles.shellLine}>{outcomeWords(result)}</p>
      {result.diagnostics.map(({ severity, line, column, message }, index) => (
        <pre key={index} {...hoverProps(line, onHoverLine)}>
          <span className={styles.soft}>
            main.cpp:{line}:{column}:
          </span>{' '}
          <b className={styles.severity} data-severity={severity}>
            {severity}:
          </b>{' '}
          {message}
        </pre>
      ))}
      {result.diagnostics.length === 0 && <pre>{result.ending?.cause ?? result.stderr}</pre>}
    </>
  );
}
