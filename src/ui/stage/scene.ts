// What the panels look up in a snapshot, and how they talk back.
import { createContext, use, type FocusEvent } from 'react';
import type { BlockView, ObjectView, Snapshot, TraceEvent } from '../../engine';

export type HoverLine = (line: number | undefined) => void;

export interface Scene {
  event?: TraceEvent;
  blocks: Map<string, BlockView>;
  objects: Map<string, ObjectView>;
  onHoverLine?: HoverLine;
}

export const SceneContext = createContext<Scene>({ blocks: new Map(), objects: new Map() });

export function sceneOf(snapshot: Snapshot | undefined, onHoverLine?: HoverLine): Scene {
  const objects = new Map<string, ObjectView>();
  const add = (object: ObjectView | undefined): void => {
    if (!object) return;
    objects.set(object.id, object);
    object.parts.forEach(add);
  };
  const blocks = snapshot?.heap.blocks ?? [];
  for (const frame of snapshot?.frames ?? []) for (const scope of frame.scopes) scope.objects.forEach(add);
  snapshot?.statics.forEach(add);
  for (const block of blocks) add(block.object);
  return { event: snapshot?.event, blocks: new Map(blocks.map((block) => [block.id, block])), objects, onHoverLine };
}

/** The id of the object or block that the event is about. */
export function subjectOf(event: TraceEvent | undefined): string | undefined {
  if (event && 'object' in event) return event.object.id;
  return event && 'block' in event ? event.block : undefined;
}

export interface HoverProps {
  onPointerOver(event: { stopPropagation(): void }): void;
  onPointerOut(): void;
  onFocus(event: FocusEvent): void;
  onBlur(): void;
  tabIndex: -1;
  'data-marks-line': boolean;
}

/** Props that mark `line` in the editor while the pointer or the keyboard is on the element. The innermost element wins. */
export function hoverProps(line: number | undefined, onHoverLine: HoverLine | undefined): HoverProps {
  return {
    onPointerOver(event) {
      event.stopPropagation();
      onHoverLine?.(line || undefined);
    },
    onPointerOut: () => onHoverLine?.(undefined),
    onFocus(event) {
      event.stopPropagation();
      if (event.target.matches(':focus-visible')) onHoverLine?.(line || undefined);
    },
    onBlur: () => onHoverLine?.(undefined),
    tabIndex: -1,
    'data-marks-line': Boolean(line),
  };
}

export function useLineHover(line: number | undefined): HoverProps {
  return hoverProps(line, use(SceneContext).onHoverLine);
}
