// The lives of objects, and the storage under them.
import type { DestroyCause } from '../../engine';
import { bytes, objectName } from './names';
import { say, tell, type EventOf, type Sentence, type Telling } from './sentence';

const DESTRUCTIONS: Record<DestroyCause, [when: Sentence, rule: string, clause: string]> = {
  scope: [say`as its scope ends`, 'Objects die in the reverse of the order in which they were built.', 'stmt.jump'],
  'full-expression': [
    say`as its expression ends`,
    'A temporary lasts until the end of the full expression.',
    'class.temporary',
  ],
  unwinding: [
    say`by the unwinding`,
    'Unwinding destroys every completely built object, the newest first.',
    'except.ctor',
  ],
  delete: [say`by ${'delete'}`, 'The destructor runs first, and then the storage is given back.', 'expr.delete'],
  explicit: [
    say`by a direct call of its destructor`,
    'This ends the object, and leaves its storage in place.',
    'class.dtor',
  ],
  exit: [
    say`as the program exits`,
    'exit destroys statics in reverse order of construction. abort does not.',
    'basic.start.term',
  ],
  'handler-end': [
    say`as its handler ends`,
    'The handler’s own copy dies first, and then the exception object.',
    'except.handle',
  ],
  owner: [say`with its owner`, 'After a destructor’s body, members and then bases die in reverse order.', 'class.dtor'],
};

export function tellDestroy({ object, cause }: EventOf<'destroy'>): Telling {
  const [when, rule, clause] = DESTRUCTIONS[cause];
  const isPart = object.role === 'member' || object.role === 'base';
  if (cause === 'owner' && object.role === 'exception') {
    return tell(
      say`${objectName(object)} is destroyed, now that nothing refers to it.`,
      'An exception_ptr keeps an exception alive after its handler has ended.',
      'except.throw',
    );
  }
  if (cause === 'owner' && !isPart && object.name === '') {
    return tell(
      say`${objectName(object)} is destroyed by the library object that holds it.`,
      'A container or other owner runs the destructor of whatever it removes, replaces or moves elsewhere.',
    );
  }
  return tell(
    say`${objectName(object)} is destroyed ${when}.`,
    cause === 'unwinding' && isPart
      ? 'When a constructor or destructor throws, the parts that exist are destroyed, the newest first.'
      : rule,
    clause,
  );
}

export function tellConstructed({ object }: EventOf<'constructed'>): Telling {
  const sentence = say`${objectName(object)} is built.`;
  return object.role === 'member' || object.role === 'base'
    ? tell(
        sentence,
        'Bases are built first, then members in the order of their declarations, then the body runs.',
        'class.base.init',
      )
    : tell(
        sentence,
        'An object exists, and is owed a destructor, only once its constructor has finished.',
        'basic.life',
      );
}

export function tellAllocate({ size, attempt, retry }: EventOf<'allocate'>): Telling {
  return retry > 0
    ? tell(
        say`Retry ${retry} succeeds: block #${[String(attempt)]} holds the ${bytes(size)}.`,
        'The code that said new never learns that the first attempt failed.',
        'new.delete.single',
      )
    : tell(
        say`Block #${[String(attempt)]} is allocated: ${bytes(size)}.`,
        'A heap block stays until it is freed. Unwinding frees it only through an owner’s destructor.',
        'basic.stc.dynamic',
      );
}

export function tellFailure(
  { size, retry, reason, largestGap }: EventOf<'allocation-failed'>,
  isByNew: boolean,
): Telling {
  const what = retry > 0 ? say`Retry ${retry} for ${bytes(size)}` : say`The request for ${bytes(size)}`;
  const sentences = {
    exhausted: say`${what} fails: the largest free gap is ${bytes(largestGap)}.`,
    fragmented: say`${what} fails: enough is free, but the largest piece is ${bytes(largestGap)}.`,
    injected: say`${what} is made to fail, as if memory had run out.`,
  };
  if (!isByNew)
    return tell(sentences[reason], 'malloc and its kin throw nothing: they return a null pointer.', 'c.malloc');
  return tell(
    sentences[reason],
    'The standard operator new calls the new handler and tries again, and gives up only when there is none.',
    'new.delete.single',
  );
}

export function tellNull({ isChecked }: EventOf<'new-null'>): Telling {
  return isChecked
    ? tell(
        say`${'operator new'} returned null, so nothing is built and ${'new'} gives a null pointer.`,
        'There is no exception: the program has to test the pointer itself.',
        'expr.new',
      )
    : tell(
        say`${'operator new'} returned null, and ${'new'} carries on without checking.`,
        'Only an operator new that is declared not to throw may return null.',
        'basic.stc.dynamic.allocation',
      );
}

export function tellFree({ size, afterThrow }: EventOf<'free'>, attempt: number | undefined): Telling {
  const block = attempt === undefined ? say`A block` : [`Block #${attempt}`];
  return afterThrow
    ? tell(
        say`${block} of ${bytes(size)} is given back, because the constructor threw.`,
        'A new-expression frees its own storage, but not what the constructor had allocated.',
        'expr.new',
      )
    : tell(say`${block} of ${bytes(size)} is freed.`, 'Every pointer to it now dangles.', 'basic.stc');
}
