// Our library declares everything directly in `std`. The real ones have inline namespaces, which show in type names.
import { isInLibrary } from '../../syntax/diagnostic';
import { isInStd, type Named } from './spelling';
import type { Target } from './target';

const IN_CXX11 = /^(basic_(string|stringbuf|[io]?stringstream)|list)$/;
/** libc++ leaves out of its namespace what the language itself or another runtime must be able to name. */
const OUTSIDE_LIBCXX =
  /^(exception|exception_ptr|nested_exception|__nested|type_info|initializer_list|nothrow_t|align_val_t|byte|bad_(?!weak_ptr|function_call)\w+|(logic|domain|length|runtime|range|overflow|underflow)_error|invalid_argument|out_of_range)$/;

/** The namespace that the real library has between `std` and this entity. */
export function hiddenNamespace(entity: Named, target: Target): string | undefined {
  if (!isInStd(entity) || !isInLibrary(entity.at)) return undefined;
  const { inlineNamespace, family } = target.dialect.profile.library;
  if (family === 'gnu' && entity.name === 'exception_ptr') return '__exception_ptr';
  if (inlineNamespace === '__cxx11') return IN_CXX11.test(entity.name) ? inlineNamespace : undefined;
  return inlineNamespace && !OUTSIDE_LIBCXX.test(entity.name) ? inlineNamespace : undefined;
}

/** That of the attribute `abi_tag`. libstdc++ has two versions of `ios_base::failure`, and tags the newer. */
export function abiTag(entity: Named, target: Target): string | undefined {
  const written = entity.kind === 'class' ? entity.attributes.find(({ name }) => name === 'abi_tag') : undefined;
  if (written) return written.argument;
  const isFailure = entity.name === 'failure' && entity.parent?.name === 'ios_base' && isInStd(entity.parent);
  return isFailure && target.dialect.profile.library.inlineNamespace === '__cxx11' ? 'cxx11' : undefined;
}

const STREAMS = new Map([
  ['basic_istream', 'i'],
  ['basic_ostream', 'o'],
  ['basic_iostream', 'd'],
  ['basic_string', 's'],
]);

/** The letter with which the Itanium ABI abbreviates `std::string` and three stream classes. */
export function abbreviation(entity: Named, target: Target): string | undefined {
  if (entity.kind !== 'class' || !isInStd(entity) || hiddenNamespace(entity, target)) return undefined;
  const first = entity.templateArguments?.at(0);
  return first?.kind === 'type' && first.type.key === target.integers.char.key ? STREAMS.get(entity.name) : undefined;
}
