// The storage of objects in a frame, and the temporaries that expressions make [class.temporary].
import type { Variable } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import type { Type } from '../semantics/model/types';
import type { ObjectRole } from '../trace/events';
import type { ObjectSite } from './code';
import { type Emitter, memoryAt, type MemoryPlace } from './emitter';
import { initializeAs } from './objects';

/** An object whose storage exists. `complete` is called once it is initialised. */
export interface PendingObject {
  place: MemoryPlace;
  site: ObjectSite;
  complete: () => void;
}

export function beginObject(emitter: Emitter, site: ObjectSite, place: MemoryPlace): PendingObject {
  const act = (kind: 'begin-object' | 'complete-object'): void => {
    const mark = emitter.top;
    emitter.act({ kind, site, address: emitter.addressOf(place) });
    emitter.top = mark;
  };
  if (site.ownsStorage) act('begin-object');
  return { place, site, complete: () => site.destructor && act('complete-object') };
}

export function newTemporary(
  emitter: Emitter,
  type: Type,
  role: ObjectRole,
  options: Partial<ObjectSite> = {},
  link = emitter.link,
): PendingObject {
  const site = emitter.site(type, role, '', { level: link.level, ownsStorage: emitter.isVisible, ...options });
  link.hasCleanups ||= site.ownsStorage || site.destructor !== undefined;
  return beginObject(emitter, site, emitter.reserve(site.size, emitter.image.alignOf(type)));
}

/** [conv.rval] [class.temporary] */
export function materialize(emitter: Emitter, node: Expression, extendedBy?: Variable): MemoryPlace {
  if (extendedBy?.storage === 'static') {
    const site = emitter.site(node.type, 'static', '', { ownsStorage: true });
    const address = emitter.image.reserveStatic(site.size, emitter.image.alignOf(node.type));
    const end = emitter.newTarget();
    const place = memoryAt(emitter.number(address));
    emitter.act({ kind: 'begin-static', site, address, skip: end });
    initializeAs(emitter, node.type, node, place);
    emitter.act({ kind: 'complete-static', site, address, isThreadLocal: extendedBy.isThreadLocal });
    emitter.bind(end);
    return place;
  }
  const link = extendedBy && emitter.variableLinks.get(extendedBy);
  const { place, complete } = newTemporary(emitter, node.type, 'temporary', {}, link);
  initializeAs(emitter, node.type, node, place);
  complete();
  return place;
}
