import { derivesFrom } from '../conversions/standard';
import { make } from '../expressions/build';
import { canThrow } from '../expressions/throwing';
import type { MemberInitializer } from '../model/statements';
import type { Scope } from '../names/scope';
import type { ClassSymbol, FunctionSymbol, VariableSymbol } from '../symbols';
import { blankBody, synthesizedBody } from './bodies';
import { memberInitializers, type Source } from './constructors';
import { createFunction } from './create';
import { forwarded } from './memberwise';
import { classOfMember, deleteOnFailure } from './special-members';
import { useFunction } from './uses';

/** The base gets the parameters, and every other part is initialised as by a default constructor. */
function initializersOf(
  scope: Scope,
  cls: ClassSymbol,
  inherited: FunctionSymbol,
  parameters: VariableSymbol[],
): MemberInitializer[] {
  const { at } = cls;
  const owner = classOfMember(inherited);
  const source: Source = (part) => {
    if (part.kind !== 'class' || inherited.isTrivial) return undefined;
    const passesOn = cls.inheritsConstructorsFrom.includes(part) && derivesFrom(part.type, owner.type, at);
    if (part !== owner && !passesOn) return undefined;
    const constructor = passesOn ? inheritedConstructor(part, inherited) : inherited;
    useFunction(scope, constructor, at);
    const values = scope.isUnevaluated ? [] : parameters.map((each) => forwarded(scope, each));
    return make(
      { kind: 'construct', function: constructor, values, order: 'left-to-right', zeroesFirst: false },
      part.type,
      at,
    );
  };
  return memberInitializers(scope, cls, source, at);
}

/** The constructor of `cls` that passes its arguments to a base's [class.inhctor.init]. */
export function inheritedConstructor(cls: ClassSymbol, inherited: FunctionSymbol): FunctionSymbol {
  const known = (cls.inheritedConstructors ??= new Map<FunctionSymbol, FunctionSymbol>()).get(inherited);
  if (known) return known;
  const fn = createFunction(cls.scope, cls.name, inherited.type, 'constructor', cls.at);
  Object.assign(fn, { isImplicit: true, isInline: true, isConstexpr: inherited.isConstexpr });
  cls.inheritedConstructors.set(inherited, fn);
  fn.synthesize = () =>
    synthesizedBody(fn, (scope, parameters, body) => {
      body.initializers = initializersOf(scope, cls, inherited, parameters);
      return [];
    });
  deleteOnFailure(fn, () => {
    const steps = initializersOf(blankBody(fn, true).scope, cls, inherited, []);
    if (!steps.some(({ value }) => canThrow(value))) fn.exceptions = { kind: 'noexcept', written: 'implicit' };
  });
  return fn;
}
