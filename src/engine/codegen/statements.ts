// Statements [stmt.stmt]. Each one that does something begins with a step.
import type { Variable } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import type { Block, Label, Statement } from '../semantics/model/statements';
import { integerRepresentation } from '../semantics/model/types';
import type { ActionOf } from './actions';
import type { Link } from './code';
import { branchOnCondition } from './conditions';
import type { Emitter, Exit } from './emitter';
import { compileTry } from './handlers';
import { Op, Order } from './opcodes';
import { staticPlace } from './places';
import { compileReturn } from './returns';
import { discard, valueOf } from './values';
import { declare, hasDynamicWork, initializeStatic, isVacuous } from './variables';
import { someNode } from './walk';

type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export function announce(emitter: Emitter): void {
  if (emitter.code.visibility === 'user') emitter.step('statement');
  else if (emitter.code.visibility === 'steppable') emitter.act({ kind: 'library-step' });
}

/** Code that takes no steps must still be counted each time round. */
function countPass(emitter: Emitter): void {
  if (emitter.code.visibility !== 'user') emitter.emit(Op.tick);
}

export function compileStatement(emitter: Emitter, node: Statement): void {
  const mark = emitter.top;
  emitter.locate(node.at);
  switch (node.kind) {
    case 'declare': {
      const { variable } = node;
      if (variable.storage !== 'static') {
        if (!variable.isHidden) announce(emitter);
        // The variable keeps its registers until its scope ends.
        return declare(emitter, variable);
      }
      if (hasDynamicWork(variable)) initializeStatic(emitter, variable, () => announce(emitter));
      else if (emitter.isVisible) staticPlace(emitter, variable);
      break;
    }
    case 'block':
      inScope(emitter, node);
      break;
    case 'expression':
      announce(emitter);
      emitter.fullExpression(() => discard(emitter, node.expression));
      break;
    case 'if':
      compileIf(emitter, node);
      break;
    case 'loop':
      compileLoop(emitter, node);
      break;
    case 'switch':
      compileSwitch(emitter, node);
      break;
    case 'label':
      compileLabel(emitter, node.label);
      break;
    case 'goto': {
      announce(emitter);
      countPass(emitter);
      const leave: ActionOf<'leave'> = { kind: 'leave', level: 0, cause: 'scope' };
      emitter.gotos.push({ from: emitter.link, label: node.label, leave });
      emitter.act(leave);
      emitter.jump(exitOf(emitter, node.label).target);
      break;
    }
    case 'break':
    case 'continue': {
      const exit = node.kind === 'break' ? emitter.breakExit : emitter.continueExit;
      if (!exit) throw new Error(`The ${node.kind} on line ${node.at.line} has nothing to leave`);
      announce(emitter);
      emitter.leaveTo(exit.link);
      emitter.jump(exit.target);
      break;
    }
    case 'return':
      announce(emitter);
      compileReturn(emitter, node.value, node.named);
      break;
    case 'try':
      compileTry(emitter, node.handlers, () => compileContents(emitter, node.body));
  }
  emitter.top = mark;
}

/** The statements of a block, in a scope that the caller opens and closes. */
export function compileContents(emitter: Emitter, block: Block): void {
  for (const statement of block.statements) compileStatement(emitter, statement);
  locateEnd(emitter, block);
}

function locateEnd(emitter: Emitter, block: Block): void {
  if (emitter.code.visibility !== 'silent') emitter.locate(block.at, 'endLine');
}

/** Returns the function that closes it. */
function openScope(emitter: Emitter, node: Statement): () => void {
  const { link, top } = emitter;
  emitter.pushLink({ kind: 'scope', scope: 'block', line: node.at.line, id: emitter.newScopeId() });
  return () => {
    if (node.kind === 'block') locateEnd(emitter, node);
    emitter.closeTo(link);
    emitter.top = top;
  };
}

function inScope(emitter: Emitter, node: Statement): void {
  const close = openScope(emitter, node);
  for (const statement of node.kind === 'block' ? node.statements : [node]) compileStatement(emitter, statement);
  close();
}

/** A long chain of `else if` is a loop here, not a recursion. One whose condition declares a name is inside a block. */
function compileIf(emitter: Emitter, node: StatementOf<'if'>): void {
  const endings: (() => void)[] = [];
  let rest: Statement | undefined = node;
  while (rest) {
    if (rest.kind === 'if') {
      const [otherwise, end] = [emitter.newTarget(), emitter.newTarget()];
      emitter.locate(rest.at);
      announce(emitter);
      branchOnCondition(emitter, rest.condition, false, otherwise);
      inScope(emitter, rest.whenTrue);
      rest = rest.whenFalse;
      if (rest) emitter.jump(end);
      emitter.bind(otherwise);
      endings.push(() => emitter.bind(end));
    } else {
      const statements: Statement[] = rest.kind === 'block' ? [...rest.statements] : [rest];
      endings.push(openScope(emitter, rest));
      rest = statements.at(-1)?.kind === 'if' ? statements.pop() : undefined;
      for (const statement of statements) compileStatement(emitter, statement);
    }
  }
  for (const finish of endings.reverse()) finish();
}

function compileLoop(emitter: Emitter, node: StatementOf<'loop'>): void {
  const { breakExit, continueExit, link: outer } = emitter;
  const { condition, step, conditionVariable } = node;
  const [end, next, failed] = [emitter.newTarget(), emitter.newTarget(), emitter.newTarget()];
  const again = emitter.bind(emitter.newTarget());
  const test = (): void => {
    emitter.locate(node.testsFirst ? node.at : (condition?.at ?? node.at));
    announce(emitter);
    countPass(emitter);
    if (conditionVariable) declare(emitter, conditionVariable);
    if (condition) branchOnCondition(emitter, condition, false, failed);
  };

  if (node.testsFirst) test();
  const inner = emitter.link;
  emitter.breakExit = { target: end, link: outer };
  emitter.continueExit = { target: next, link: inner };
  inScope(emitter, node.body);
  emitter.breakExit = breakExit;
  emitter.continueExit = continueExit;
  emitter.bind(next);
  emitter.locate(node.at);
  if (step && diesBeforeStep(emitter, conditionVariable, step)) emitter.leaveTo(outer);
  if (step) emitter.fullExpression(() => discard(emitter, step));
  if (!node.testsFirst) test();
  emitter.leaveTo(outer);
  emitter.jump(again);
  emitter.bind(failed);
  emitter.closeTo(outer);
  emitter.bind(end);
}

/** A step that uses the variable would read a dead object, so then it is kept as the standard says. */
function diesBeforeStep({ profile }: Emitter, variable: Variable | undefined, step: Expression): boolean {
  if (!variable || profile.language.conditionOutlivesStep) return false;
  return !someNode(step, (node) => node.kind === 'variable' && node.variable === variable);
}

function compileSwitch(emitter: Emitter, node: StatementOf<'switch'>): void {
  const { breakExit } = emitter;
  const end = emitter.newTarget();
  announce(emitter);
  const value = emitter.take();
  emitter.fullExpression(() => valueOf(emitter, node.value, value));
  const bound = emitter.take();
  const compare = integerRepresentation(node.value.type)?.bytes === 8 ? Op.jumpIfWide : Op.jumpIf;
  for (const { low, high, label } of node.cases) {
    const { target } = exitOf(emitter, label);
    const next = emitter.newTarget();
    if (low === high && low === BigInt.asIntN(32, low))
      emitter.jump(target, Op.jumpIfInteger, value, Number(low), Order.equal);
    else {
      emitter.jump(next, compare, value, emitter.number(low, bound), Order.less);
      emitter.jump(target, compare, value, emitter.number(high, bound), Order.less | Order.equal);
    }
    emitter.bind(next);
  }
  emitter.jump(node.otherwise ? exitOf(emitter, node.otherwise).target : end);
  emitter.top = value;
  emitter.breakExit = { target: end, link: emitter.link };
  inScope(emitter, node.body);
  emitter.breakExit = breakExit;
  emitter.bind(end);
}

function exitOf(emitter: Emitter, label: Label): Exit {
  const exit = emitter.labels.get(label) ?? { target: emitter.newTarget(), link: undefined };
  emitter.labels.set(label, exit);
  return exit;
}

function compileLabel(emitter: Emitter, label: Label): void {
  const exit = exitOf(emitter, label);
  exit.link = emitter.link;
  emitter.bind(exit.target);
  // A jump may pass a declaration that initialises nothing [stmt.dcl], and the variable exists all the same.
  for (let link: Link | undefined = emitter.link; link; link = link.parent) {
    const { subject } = link;
    if (subject.kind !== 'variable' || subject.home.kind !== 'memory' || !subject.site?.ownsStorage) continue;
    if (subject.variable.storage === 'automatic' && isVacuous(subject.variable)) {
      emitter.act({ kind: 'ensure-object', site: subject.site, address: emitter.addressOf(subject.home) });
    }
  }
}

/** A goto leaves whatever is in scope where it stands but not at its label. */
export function resolveGotos({ gotos, labels }: Emitter): void {
  for (const { from, label, leave } of gotos) {
    let here: Link | undefined = from;
    let there = labels.get(label)?.link;
    while (here && there && here !== there) {
      if (here.level >= there.level) here = here.parent;
      else there = there.parent;
    }
    leave.level = (here?.level ?? 0) + 1;
  }
}
