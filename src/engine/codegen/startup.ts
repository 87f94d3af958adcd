// The code that has no source: the way in, the initialisers of statics, and the bodies of intrinsics.
import type { FunctionEntity, Variable } from '../semantics/model/entities';
import type { Emitter } from './emitter';
import { initializeAs } from './objects';
import { Op } from './opcodes';
import { staticPlace } from './places';
import { announce } from './statements';
import { hasDynamicWork, initializeStatic, waitsForUse } from './variables';

/** Constant initialisation comes before any other code [basic.start.static]. */
export function compileBoot(emitter: Emitter): void {
  const { image } = emitter;
  for (const variable of image.program.globals) emitter.statics.add(variable);
  emitter.call(image.hookCode('start'), emitter.take());
}

export function compileInitializer(emitter: Emitter, variable: Variable, isConstant: boolean): void {
  const { initializer, type } = variable;
  if (initializer) emitter.escapes.addExpression(initializer);
  if (!isConstant) return initializeStatic(emitter, variable, () => announce(emitter));
  emitter.act({ kind: 'quiet', change: 1 });
  if (initializer)
    emitter.fullExpression(() => initializeAs(emitter, type, initializer, staticPlace(emitter, variable)));
  emitter.act({ kind: 'quiet', change: -1 });
}

export function compileIntrinsic(emitter: Emitter, entity: FunctionEntity): void {
  const { image } = emitter;
  const { globals, main } = image.program;
  const isForThread = entity.name === '__unwind_initialize_thread_locals';
  if (isForThread || entity.name === '__unwind_initialize_statics') {
    const first = emitter.take();
    const due = globals.filter(
      (variable) => hasDynamicWork(variable) && waitsForUse(emitter, variable) === isForThread,
    );
    for (const variable of due) emitter.call(image.initializerCode(variable, false), first);
  } else if (entity.name === '__unwind_call_main') {
    const first = emitter.take(3);
    const argv = image.constants.pointers([image.constants.name('./main'), 0]);
    [1, argv, argv + emitter.profile.layout.pointerSize].forEach((value, index) =>
      emitter.number(value, first + index),
    );
    emitter.call(image.codeOf(main), first);
    if (main.type.result.kind === 'void') emitter.number(0, first);
    emitter.deliver(first, 0);
  } else {
    emitter.act({ kind: 'intrinsic', function: entity });
    // These two leave a destructor or a function to be called.
    if (entity.name === '__unwind_run_exit_action') emitter.act({ kind: 'leave', level: 1, cause: 'exit' });
    if (entity.name === '__unwind_release_exception') emitter.act({ kind: 'leave', level: 1, cause: 'owner' });
  }
  emitter.emit(Op.return, 0);
}
