// Most of the library that a program could reach never runs. A body that no program can make ill-formed is therefore
// analysed when the machine first asks for it.
import { CompileFailure, isInLibrary } from '../syntax/diagnostic';
import { defineFunction } from './declarations/bodies';
import { checkDefinitions, instantiateWanted } from './link';
import type { Owner } from './model/entities';
import type { FunctionSymbol } from './symbols';

/** Not a template, or one of the strings and streams of `char`. */
function isFixed(owner: Owner | undefined): boolean {
  if (owner?.kind !== 'class') return owner?.kind !== 'function';
  const [first, ...others] = owner.templateArguments ?? [];
  const isText = first?.kind === 'type' && first.type.kind === 'integer' && /^(basic_|char_traits)/.test(owner.name);
  const isOurs = others.every(
    (each) => each.kind === 'type' && each.type.kind === 'class' && isInLibrary(each.type.entity.at),
  );
  return (!first || (isText && isOurs)) && isFixed(owner.parent);
}

export function canDefer(fn: FunctionSymbol): boolean {
  const needsDeallocator = fn.form === 'destructor' && fn.isVirtual;
  return (
    fn.state === 'wanted' &&
    !!fn.definition &&
    isInLibrary(fn.at) &&
    !fn.template &&
    !needsDeallocator &&
    isFixed(fn.parent)
  );
}

function analyzeLate(fn: FunctionSymbol): void {
  const { unit } = fn.scope;
  const [errors, known] = [unit.problems.length, new Set(unit.globals)];
  defineFunction(fn, unit.origin);
  instantiateWanted(unit);
  checkDefinitions(unit, fn.uses);
  const problem = unit.problems.splice(errors).find(({ severity }) => severity === 'error');
  if (problem)
    throw problem.refusal === 'unsupported'
      ? new CompileFailure(problem.at, problem.message, 'unsupported')
      : new Error(problem.message);
  const late = [...unit.globals].find((variable) => !known.has(variable) && !variable.hasConstantInitializer);
  if (late) throw new Error(`'${fn.name}' uses '${late.name}', which is not initialised by a constant`);
}

export function deferBody(fn: FunctionSymbol): void {
  fn.deferred = {
    analyze() {
      fn.deferred = undefined;
      analyzeLate(fn);
    },
    isOneReturn() {
      const statements = fn.definition?.body().block.statements;
      return statements?.length === 1 && statements[0].kind === 'return';
    },
  };
}
