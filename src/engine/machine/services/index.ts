// The intrinsics that library/include/__services and __c_math declare.
import type { Service } from '../guest';
import { BYTE_SERVICES } from './bytes';
import { FORMATTING_SERVICES } from './formatting';
import { MATHEMATICS_SERVICES } from './mathematics';
import { SCANNING_SERVICES } from './scanning';

/** By the name that the library calls. */
export const SERVICES: Map<string, Service> = new Map(
  [BYTE_SERVICES, FORMATTING_SERVICES, MATHEMATICS_SERVICES, SCANNING_SERVICES]
    .flatMap((group) => Object.entries(group))
    .map(([name, service]) => [`__unwind_${name}`, service]),
);
