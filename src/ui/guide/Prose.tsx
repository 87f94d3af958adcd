import type { ReactNode } from 'react';
import { useStore } from '../state/store';

/** Our lessons mark code with backticks. Anyone else's text is shown exactly as it was written. */
export function Prose({ text }: { text: string }): ReactNode {
  const isLesson = useStore((state) => state.lesson !== undefined);
  if (!isLesson) return text;
  return text.split(/`([^`]+)`/).map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece));
}
