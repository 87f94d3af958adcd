// The faults that a delete-expression can have, found before anything is destroyed.
import { isDerivedFrom } from '../semantics/model/base-graph';
import type { ClassEntity } from '../semantics/model/entities';
import type { DeleteNode } from '../semantics/model/expressions';
import { qualifiedName } from '../semantics/model/type-names';
import { classType, innermostElement, type Type } from '../semantics/model/types';
import { allocatedHere, blockToFree, freedTwice } from './allocation';
import { peekVtable } from './classes';
import { report, stop } from './endings';
import { type Block, freedBlockAt, liveBlockAt } from './heap';
import type { Machine } from './machine';
import { READABLE, Shadow } from './pages';

export function checkDelete(machine: Machine, address: number, type: Type, node: DeleteNode, cookie: number): void {
  const { memory, state } = machine;
  const block = liveBlockAt(state.heap, address);
  const freed = !block && memory.shadowAt(address) === Shadow.freed ? freedBlockAt(state.heap, address) : undefined;
  if (freed) freedTwice(machine, freed);
  checkForm(machine, address, block, node, cookie);
  if (type.kind === 'class' && (node.isArray || !type.entity.destructor?.isVirtual))
    checkClass(machine, address, block, type.entity, node.isArray);
}

/** `delete` goes with `new`, and `delete[]` with `new[]`. */
function checkForm(
  machine: Machine,
  address: number,
  block: Block | undefined,
  { isArray, deallocator }: DeleteNode,
  cookie: number,
): void {
  const contents = block && block.address + (block.contents?.cookie ?? 0) === address ? block.contents : undefined;
  // A class's own operator new may have made an array of bytes to hold the object.
  const isRawStorage =
    deallocator.parent?.kind === 'class' && contents && innermostElement(contents.type).kind !== 'class';
  if (block && contents && !isRawStorage && contents.isArray !== isArray) {
    const message = isArray
      ? 'An object from new is given to delete[]; it needs delete.'
      : 'An array from new[] is given to delete; it needs delete[].';
    (contents.cookie === cookie ? report : stop)(machine, 'mismatched-delete', message, [allocatedHere(block)]);
  } else if (cookie > 0 && !(machine.memory.shadowAt(address - 1) & READABLE)) {
    // There is no length to read, so this is no array from new[].
    stop(machine, 'mismatched-delete', 'This block did not come from new[], but is given to delete[].', [
      allocatedHere(blockToFree(machine, address)),
    ]);
  }
}

/** Without a virtual destructor, the object must be of exactly the class that the pointer says. */
function checkClass(
  machine: Machine,
  address: number,
  block: Block | undefined,
  declared: ClassEntity,
  isArray: boolean,
): void {
  const made = block?.contents && innermostElement(block.contents.type);
  const madeClass = made?.kind === 'class' ? made.entity : undefined;
  const actual = declared.isPolymorphic ? peekVtable(machine, address)?.arrangement.entity : madeClass;
  if (!actual || !isDerivedFrom(actual, declared)) return;
  const [derived, base] = [qualifiedName(actual), qualifiedName(declared)];
  const message = isArray
    ? `An array of ${derived} is deleted through a pointer to its base ${base}.`
    : `A ${derived} is deleted through a pointer to ${base}, whose destructor is not virtual, so ~${actual.name} never runs.`;
  const isAstray = isArray
    ? machine.image.sizeOf(classType(actual)) !== machine.image.sizeOf(classType(declared))
    : block && block.address !== address;
  (isAstray ? stop : report)(machine, 'non-virtual-destructor', message, block ? [allocatedHere(block)] : []);
}
