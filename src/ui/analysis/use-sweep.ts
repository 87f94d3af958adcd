import { useCallback, useState } from 'react';
import type { RunRequest, RunResult, SweepRow } from '../../engine';
import type { AnalysisEngine } from './engine';
import { useTask, type Task } from './use-task';

export interface Sweep {
  rows: SweepRow[];
  status: 'running' | 'done' | 'cancelled' | 'failed';
  error?: string;
  /** Without any failure. It is made only to explain a sweep that has no rows. */
  plainRun?: RunResult;
  cancel: () => void;
  restart: () => void;
}

/** Rows can arrive by the hundred in a second, and are shown in batches. */
const BATCH_MS = 80;

export function useSweep(engine: AnalysisEngine, request: RunRequest): Sweep {
  // Each new order starts the task again, so a restart is an empty one.
  const [order, setOrder] = useState<{ cancelled?: RunRequest }>({});
  const [progress, setProgress] = useState<{ request: RunRequest; rows: SweepRow[] }>();
  const task = useCallback<Task<RunResult | undefined>>(
    async (signal) => {
      if (order.cancelled === request) return undefined;
      const rows: SweepRow[] = [];
      const show = (): void => {
        if (!signal.aborted && rows.length > 0) setProgress({ request, rows: [...rows] });
      };
      const timer = setInterval(show, BATCH_MS);
      try {
        await engine.sweep(request, (row) => rows.push(row), signal);
      } finally {
        clearInterval(timer);
        show();
      }
      return rows.length > 0 ? undefined : (await engine.record({ ...request, failAlloc: undefined }, signal)).result;
    },
    [engine, request, order],
  );
  const { value, error, isPending } = useTask(task);
  return {
    rows: progress?.request === request ? progress.rows : [],
    status: order.cancelled === request ? 'cancelled' : isPending ? 'running' : error ? 'failed' : 'done',
    error,
    plainRun: value,
    cancel: () => setOrder({ cancelled: request }),
    restart: () => {
      setProgress(undefined);
      setOrder({});
    },
  };
}
