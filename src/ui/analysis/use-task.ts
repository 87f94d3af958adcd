import { useEffect, useState } from 'react';
import { messageOf } from '../state/notices';

export type Task<Value> = (signal: AbortSignal) => Promise<Value>;

export interface TaskState<Value> {
  /** While a new task runs, this is still the one before's. */
  value?: Value;
  error?: string;
  isPending: boolean;
}

/** Runs the task, and again whenever it is a different function. The one before is aborted. */
export function useTask<Value>(task: Task<Value>): TaskState<Value> {
  const [settled, setSettled] = useState<{ task: Task<Value>; value?: Value; error?: string }>();
  useEffect(() => {
    const controller = new AbortController();
    const settle = (outcome: { value?: Value; error?: string }): void => {
      if (!controller.signal.aborted) setSettled({ task, ...outcome });
    };
    task(controller.signal).then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [task]);
  const isPending = settled?.task !== task;
  return { value: settled?.value, error: isPending ? undefined : settled.error, isPending };
}
