// Declarations of defaulted comparison operators [class.compare.default].
import { dereference, variableAt } from '../expressions/build';
import { defaultedComparison } from '../expressions/comparisons';
import { thisPointer } from '../expressions/identifiers';
import { functionType } from '../model/types';
import { addEntry } from '../names/scope';
import { entriesIn } from '../names/shelves';
import { type ClassSymbol, friendKey, type FunctionSymbol } from '../symbols';
import { synthesizedBody } from './bodies';
import { ownFunctions } from './class-completion';
import { createFunction } from './create';
import { makeDefaulted } from './special-members';

export function makeComparison(fn: FunctionSymbol): void {
  fn.synthesize = () =>
    synthesizedBody(fn, (scope, parameters) => {
      const operands = parameters.map((parameter) => variableAt(parameter, fn.at));
      const [left, right] = fn.form === 'method' ? [dereference(thisPointer(scope, fn.at)), ...operands] : operands;
      const { statements, result } = defaultedComparison(scope, fn.name, fn.type.result, left, right);
      fn.type = functionType({ ...fn.type, result });
      return statements;
    });
}

/** A defaulted `<=>` brings a defaulted `==` [class.compare.default]. */
export function declareImplicitEquality(cls: ClassSymbol): void {
  const [threeWay] = [
    ...ownFunctions(cls, 'operator<=>'),
    ...entriesIn(cls.scope, friendKey('operator<=>')).map(({ named }) => named),
  ];
  if (
    threeWay?.kind !== 'function' ||
    !threeWay.isDefaulted ||
    cls.scope.names.has('operator==') ||
    cls.scope.names.has(friendKey('operator=='))
  )
    return;
  const fn = createFunction(
    cls.scope,
    'operator==',
    functionType({ ...threeWay.type, result: cls.scope.unit.target.integers.bool }),
    threeWay.form,
    threeWay.at,
  );
  fn.parent = threeWay.parent;
  makeDefaulted(fn, true);
  addEntry(cls.scope, fn.form === 'method' ? fn.name : friendKey(fn.name), {
    named: fn,
    at: fn.at,
    access: 'public',
    holder: fn.form === 'method' ? cls : undefined,
  });
}
