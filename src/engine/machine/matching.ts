// Whether a handler's type matches an exception's [except.handle].
import type { Base, ClassEntity } from '../semantics/model/entities';
import { basePaths, isDerivedFrom } from '../semantics/model/subobjects';
import {
  CONST,
  functionType,
  isArithmetic,
  isBool,
  isScalar,
  sameUnqualified,
  type Type,
  withoutReference,
} from '../semantics/model/types';
import type { MatchReason } from '../trace/events';

export interface Match {
  matches: boolean;
  reason: MatchReason;
  /** To the base that is caught. */
  path?: Base[];
}

const accept = (reason: MatchReason, path?: Base[]): Match => ({ matches: true, reason, path });
const reject = (reason: MatchReason): Match => ({ matches: false, reason });

const matches = new WeakMap<Type, WeakMap<Type, Match>>();

/** A handler with no type is `catch (...)`. */
export function matchHandler(declared: Type | undefined, thrown: Type): Match {
  if (!declared) return accept('catch-all');
  const known = matches.get(declared) ?? new WeakMap<Type, Match>();
  const match = known.get(thrown) ?? matchTypes(withoutReference(declared), thrown);
  matches.set(declared, known.set(thrown, match));
  return match;
}

function matchTypes(wanted: Type, thrown: Type): Match {
  if (sameUnqualified(wanted, thrown)) return accept('same-type');
  if (wanted.kind === 'class' && thrown.kind === 'class')
    return matchClasses(wanted.entity, thrown.entity, 'public-base');
  if (thrown.kind === 'nullptr' && (wanted.kind === 'pointer' || wanted.kind === 'member-pointer'))
    return accept('pointer-conversion');
  if (wanted.kind === 'pointer' && thrown.kind === 'pointer') return matchPointees(wanted.to, thrown.to);
  if (wanted.kind === 'member-pointer' && thrown.kind === 'member-pointer') {
    return addsOnlyQualifiers(wanted, thrown, true, 0) ? accept('pointer-conversion') : reject('unrelated');
  }
  if (
    (wanted.kind === 'pointer' && thrown.kind === 'class') ||
    (wanted.kind === 'class' && thrown.kind === 'pointer')
  ) {
    const isText = [wanted, thrown].some((type) => type.kind === 'pointer' && type.to.kind === 'integer');
    return reject(isText ? 'no-conversion' : 'pointer-versus-object');
  }
  const isNumber = (type: Type): boolean => isArithmetic(type) || type.kind === 'enum';
  const wouldConvert = isNumber(wanted) && (isNumber(thrown) || (isBool(wanted) && isScalar(thrown)));
  return reject(wouldConvert ? 'no-conversion' : 'unrelated');
}

function matchClasses(wanted: ClassEntity, thrown: ClassEntity, reason: MatchReason): Match {
  const paths = basePaths(thrown, wanted);
  if (paths.length === 0) return reject(isDerivedFrom(wanted, thrown) ? 'derived-handler' : 'unrelated');
  if (paths.length > 1) return reject('ambiguous-base');
  return paths[0].every(({ access }) => access === 'public') ? accept(reason, paths[0]) : reject('inaccessible-base');
}

function matchPointees(wanted: Type, thrown: Type): Match {
  let match = reject('unrelated');
  if (wanted.kind === 'class' && thrown.kind === 'class')
    match = matchClasses(wanted.entity, thrown.entity, 'pointer-conversion');
  else if (
    (wanted.kind === 'void' && thrown.kind !== 'function') ||
    addsOnlyQualifiers(wanted, thrown, (wanted.cv & CONST) !== 0, 1)
  ) {
    match = accept('pointer-conversion');
  }
  return match.matches && (thrown.cv & ~wanted.cv) !== 0 ? reject('drops-const') : match;
}

/** [conv.qual] below the types' own qualifiers. `mayAdd` holds while every level so far is const. */
function addsOnlyQualifiers(wanted: Type, thrown: Type, mayAdd: boolean, depth: number): boolean {
  if (sameUnqualified(wanted, thrown)) return true;
  if (wanted.kind === 'function' && thrown.kind === 'function') {
    return depth <= 1 && functionType({ ...thrown, isNoexcept: false }).key === wanted.key;
  }
  const areAlike =
    (wanted.kind === 'pointer' && thrown.kind === 'pointer') ||
    (wanted.kind === 'member-pointer' && thrown.kind === 'member-pointer' && wanted.owner.key === thrown.owner.key);
  if (!areAlike) return false;
  const [to, from] = [wanted.to, thrown.to];
  if ((from.cv & ~to.cv) !== 0 || (to.cv !== from.cv && !mayAdd)) return false;
  return addsOnlyQualifiers(to, from, mayAdd && (to.cv & CONST) !== 0, depth + 1);
}

export const specificationAllows = (types: Type[], thrown: Type): boolean =>
  types.some((type) => matchHandler(type, thrown).matches);
