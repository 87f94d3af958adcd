import { describe, expect, test } from 'vitest';
import { recordProgram } from '../engine';
import { RUNAWAYS } from './runaways';

describe('a program that asks for too much gets an answer', () => {
  test.for(RUNAWAYS)('$name', { timeout: 180_000 }, ({ source, outcome, says }) => {
    const recording = recordProgram({ source, compiler: 'gcc' });
    const { ending, diagnostics, steps, exitCode } = recording.result;
    const message = ending?.cause ?? diagnostics.find(({ severity }) => severity === 'error')?.message;
    expect({ outcome: recording.result.outcome, message }).toEqual({ outcome, message: expect.stringContaining(says) });
    if (outcome === 'exit') expect(exitCode).toBe(0);
    // The trace so far is kept.
    if (ending) expect(recording.snapshotAt(steps).step).toBe(steps - 1);
  });
});
