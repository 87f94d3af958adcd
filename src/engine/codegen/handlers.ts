// Try blocks, handlers and throw-expressions [except].
import type { Expression } from '../semantics/model/expressions';
import type { Handler } from '../semantics/model/statements';
import { type Type, unqualified } from '../semantics/model/types';
import type { Group } from './actions';
import { carryFrom, sinkOf } from './carries';
import type { Link, TrySite } from './code';
import { type Emitter, memoryAt } from './emitter';
import { copyObject, initializeAs } from './objects';
import { read, write } from './scalars';
import { compileContents } from './statements';
import { newTemporary } from './temporaries';
import { declare } from './variables';

/** With `rethrows`, as for a constructor or destructor, reaching the end of a handler throws again [except.handle]. */
export function compileTry(emitter: Emitter, handlers: Handler[], compileBody: () => void, rethrows = false): void {
  const { link: outer, top } = emitter;
  const end = emitter.newTarget();
  const site: TrySite = {
    level: outer.level + 1,
    register: emitter.take(),
    handlers: handlers.map((handler) => ({ handler, start: emitter.newTarget() })),
  };
  emitter.pushLink({ kind: 'scope', scope: 'try', line: emitter.line, id: emitter.newScopeId(), site }).hasCleanups =
    true;
  emitter.act({ kind: 'enter-try', site });
  compileBody();
  emitter.closeTo(outer);

  for (const { handler, start } of site.handlers) {
    emitter.jump(end);
    emitter.bind(start);
    emitter.top = site.register + 1;
    enterHandler(emitter, handler, site.register);
    const parameter = emitter.link;
    const calls = emitter.code.callees.length;
    compileContents(emitter, handler.body);
    emitter.callsInHandler ||= emitter.code.callees.length > calls;
    if (rethrows) {
      emitter.closeTo(parameter);
      emitter.act({ kind: 'rethrow' });
    }
    emitter.closeTo(outer);
  }
  emitter.bind(end);
  emitter.top = top;
}

function enterHandler(emitter: Emitter, handler: Handler, address: number): void {
  const { caught, copy } = handler;
  emitter.locate(handler.at);
  const link = emitter.pushLink({
    kind: 'scope',
    scope: 'catch',
    line: emitter.line,
    id: emitter.newScopeId(),
    handler,
  });
  link.hasCleanups = true;
  if (caught) {
    const { type } = caught;
    declare(emitter, caught, (place) => {
      if (type.kind === 'reference') return write(emitter, place, type, referentOf(emitter, type.to, address, link));
      const sink = sinkOf(emitter, place, caught);
      const value = (): number => read(emitter, memoryAt(address), type, undefined, handler);
      write(emitter, place, type, sink ? carryFrom(emitter, [handler], sink, value) : value());
    });
  }
  if (copy) withoutThrowing(emitter, () => declare(emitter, copy));
  emitter.act({ kind: 'begin-catch', handler, level: link.level });
}

/** The register with the address that a handler's reference is bound to. */
function referentOf(emitter: Emitter, type: Type, address: number, link: Link): number {
  const rule = emitter.profile.exceptions.pointerHandlerBindsCopy;
  if (type.kind !== 'pointer' || rule === 'when-converted') return address;
  if (rule === 'for-classes' && type.to.kind !== 'class') return address;
  const { place } = newTemporary(emitter, type, 'temporary', { isVisible: false }, link);
  copyObject(emitter, place, address, type);
  return emitter.addressOf(place);
}

/** An exception that leaves this code calls terminate [except.terminate]. */
function withoutThrowing(emitter: Emitter, compile: () => void): void {
  const group: Group = { level: emitter.link.level };
  emitter.act({ kind: 'forbid-throw', group });
  compile();
  emitter.act({ kind: 'dismiss', group });
}

export function throwException(emitter: Emitter, operand: Expression | undefined): void {
  if (!operand) return emitter.act({ kind: 'rethrow' });
  const type = unqualified(operand.type);
  const outer = emitter.link;
  const group: Group = { level: outer.level };
  const address = emitter.take();
  emitter.act({ kind: 'reserve-exception', result: address, type, group });
  const endsTemporaries = emitter.profile.exceptions.throwEndsTemporariesFirst;
  const link = endsTemporaries ? emitter.pushLink() : undefined;
  initializeAs(emitter, type, operand, memoryAt(address));
  emitter.link = outer;
  if (link?.hasCleanups)
    withoutThrowing(emitter, () => emitter.act({ kind: 'leave', level: link.level, cause: 'full-expression' }));
  emitter.act({ kind: 'dismiss', group });
  emitter.act({ kind: 'throw', address, site: emitter.site(type, 'exception', '') });
}
