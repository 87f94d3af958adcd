import { isSameOrDerived } from '../conversions/standard';
import { make } from '../expressions/build';
import type { Expression } from '../model/expressions';
import type { ClassSymbol, FieldSymbol, FunctionSymbol } from '../symbols';
import { synthesizedBody } from './bodies';
import { memberInitializers } from './constructors';
import { createFunction } from './create';
import { forwarded } from './memberwise';
import { classOfMember } from './special-members';
import { exceptionsOf, useFunction } from './uses';

/** The constructor of `cls` that passes its arguments to a base's [class.inhctor.init]. */
export function inheritedConstructor(cls: ClassSymbol, inherited: FunctionSymbol): FunctionSymbol {
  const known = (cls.inheritedConstructors ??= new Map<FunctionSymbol, FunctionSymbol>()).get(inherited);
  if (known) return known;
  const { at } = cls;
  const owner = classOfMember(inherited);
  const fn = createFunction(cls.scope, cls.name, inherited.type, 'constructor', at);
  Object.assign(fn, {
    isImplicit: true,
    isInline: true,
    isConstexpr: inherited.isConstexpr,
    pendingExceptions: () => exceptionsOf(inherited),
  });
  fn.synthesize = () =>
    synthesizedBody(fn, (scope, parameters, body) => {
      const values = parameters.map((each) => forwarded(scope, each));
      const source = (part: ClassSymbol | FieldSymbol): Expression | undefined => {
        if (
          part.kind !== 'class' ||
          inherited.isTrivial ||
          (part !== owner && !cls.inheritsConstructorsFrom.includes(part)) ||
          !isSameOrDerived(part.type, owner.type, at)
        )
          return undefined;
        const constructor = part === owner ? inherited : inheritedConstructor(part, inherited);
        useFunction(scope, constructor, at);
        return make(
          { kind: 'construct', function: constructor, values, order: 'left-to-right', zeroesFirst: false },
          part.type,
          at,
        );
      };
      body.initializers = memberInitializers(scope, cls, source, at);
      return [];
    });
  cls.inheritedConstructors.set(inherited, fn);
  return fn;
}
