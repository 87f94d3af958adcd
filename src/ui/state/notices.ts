import { create } from 'zustand';

const PASSING_MS = 6000;

/** An error, or a notice with an action, stays until it is dismissed. */
export interface Notice {
  /** A notice replaces the one with the same id. */
  id: string;
  text: string;
  isError?: boolean;
  action?: { label: string; run: () => void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(id: string): void {
  const { notices } = useNotices.getState();
  if (notices.some((notice) => notice.id === id)) {
    useNotices.setState({ notices: notices.filter((notice) => notice.id !== id) });
  }
}

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: [...notices.filter(({ id }) => id !== notice.id), notice] }));
  if (notice.isError || notice.action) return;
  setTimeout(() => useNotices.getState().notices.includes(notice) && dismiss(notice.id), PASSING_MS);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
