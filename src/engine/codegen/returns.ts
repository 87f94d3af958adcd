// Leaving a function [stmt.return].
import { destructorOf, type Variable } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import { carryTo } from './carries';
import type { Link } from './code';
import { type Emitter, memoryAt } from './emitter';
import { initialize } from './objects';
import { Op, UNSET } from './opcodes';
import { discard, valueOf } from './values';

/** Below every scope, so that leaving them all does not run it. */
const RESULT_LEVEL = 0;

export function compileReturn(emitter: Emitter, value?: Expression, named?: Variable): void {
  const site = named && emitter.elided.get(named);
  let result = 0;
  if (site) {
    emitter.leaveTo(linkAt(emitter, site.level));
    if (site.destructor) emitter.act({ kind: 'dismiss', group: site });
  } else if (value) result = emitter.fullExpression(() => evaluateResult(emitter, value));
  leaveFunction(emitter, result);
}

function evaluateResult(emitter: Emitter, value: Expression): number {
  const type = emitter.code.function?.type.result ?? value.type;
  if (type.kind === 'void') discard(emitter, value);
  else if (type.kind !== 'class') {
    const mark = emitter.top;
    const register = carryTo(emitter, value, { kind: 'result' }, () => valueOf(emitter, value));
    return register < mark && emitter.hasCleanupsSince(undefined)
      ? emitter.deliver(register, emitter.take())
      : register;
  } else {
    initialize(emitter, value, memoryAt(emitter.resultRegister));
    if (
      emitter.profile.exceptions.destroysAbandonedResult &&
      destructorOf(type) &&
      emitter.hasCleanupsSince(undefined)
    ) {
      const site = emitter.site(type, 'result', '', { level: RESULT_LEVEL });
      emitter.act({ kind: 'complete-object', site, address: emitter.resultRegister });
    }
  }
  return 0;
}

function linkAt(emitter: Emitter, level: number): Link | undefined {
  let link: Link | undefined = emitter.link;
  while (link && link.level > level) link = link.parent;
  return link;
}

function leaveFunction(emitter: Emitter, result: number): void {
  const { code, parts, link } = emitter;
  const form = code.function?.form;
  if (parts) {
    emitter.leaveTo(linkAt(emitter, parts.level));
    if (emitter.isVisible) emitter.step('constructed');
    if (emitter.hasCleanupsSince(undefined)) emitter.act({ kind: 'dismiss', group: parts });
  }
  emitter.leaveTo(undefined);
  if (code.visibility === 'user' && (form === 'free' || form === 'method')) {
    emitter.link = { parent: undefined, level: 1, hasCleanups: false, subject: (linkAt(emitter, 1) ?? link).subject };
    emitter.step('return');
    emitter.link = link;
  }
  emitter.emit(Op.return, result);
}

/** Control has reached the closing brace. */
export function flowOffEnd(emitter: Emitter): void {
  const entity = emitter.code.function;
  if (entity === emitter.image.program.main) return leaveFunction(emitter, emitter.number(0));
  if (!entity || entity.type.result.kind === 'void' || emitter.code.selfClass) return leaveFunction(emitter, 0);
  emitter.act({ kind: 'missing-return' });
  leaveFunction(emitter, emitter.number(UNSET));
}
