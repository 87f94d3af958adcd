import { describe, expect, test } from 'vitest';
import { recordProgram } from '../../engine';
import { RUNAWAYS, STEPS } from '.';

describe('a program that asks for too much gets an answer', () => {
  test.for(RUNAWAYS)('$name', { timeout: 180_000 }, ({ source, outcome, says }) => {
    // The benchmark takes these all the way to the default.
    const recording = recordProgram({ source, compiler: 'gcc', maxSteps: says === STEPS ? 100_000 : undefined });
    const { ending, diagnostics, steps, exitCode } = recording.result;
    const message = ending?.cause ?? diagnostics.find(({ severity }) => severity === 'error')?.message;
    expect({ outcome: recording.result.outcome, message }).toEqual({ outcome, message: expect.stringContaining(says) });
    if (outcome === 'exit') expect(exitCode).toBe(0);
    // The trace so far is kept.
    if (ending) expect(recording.snapshotAt(steps).step).toBe(steps - 1);
  });
});
