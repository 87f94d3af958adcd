// Expressions that do something else before their last operand: commas, hidden variables and statement expressions.
import type { Variable } from '../semantics/model/entities';
import type { Expression, ExpressionOf } from '../semantics/model/expressions';
import type { Home } from './code';
import type { Emitter } from './emitter';
import { initializeAs } from './objects';
import { compileStatement } from './statements';
import { beginObject } from './temporaries';
import { discard } from './values';
import { livesInRegister } from './variables';

/** Evaluates what comes before a node's last operand, and hands that to `finish`, whose register is the result. */
export function withPrelude(
  emitter: Emitter,
  node: ExpressionOf<'comma' | 'let' | 'statements'>,
  finish: (last: Expression) => number,
): number {
  switch (node.kind) {
    case 'comma':
      discard(emitter, node.left);
      return finish(node.right);
    case 'let': {
      const { variable } = node;
      const home: Home = livesInRegister(emitter, variable)
        ? { kind: 'register', register: emitter.take(), mayBeUnset: false }
        : hiddenHome(emitter, variable);
      emitter.homes.set(variable, home);
      if (variable.initializer) initializeAs(emitter, variable.type, variable.initializer, home);
      return finish(node.body);
    }
    case 'statements': {
      const result = emitter.take();
      const outer = emitter.link;
      emitter.pushLink({ kind: 'scope', scope: 'block', line: emitter.line, id: emitter.newScopeId() });
      for (const statement of node.statements) compileStatement(emitter, statement);
      const last = node.result;
      if (last) emitter.fullExpression(() => emitter.deliver(finish(last), result));
      emitter.closeTo(outer);
      emitter.top = result + 1;
      return result;
    }
  }
}

function hiddenHome(emitter: Emitter, { type }: Variable): Home {
  const site = emitter.site(type, 'temporary', '', { ownsStorage: emitter.isVisible, isVisible: false });
  emitter.link.hasCleanups ||= site.ownsStorage;
  return beginObject(emitter, site, emitter.reserve(site.size, emitter.image.alignOf(type))).place;
}
