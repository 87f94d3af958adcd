export const DEFAULT_MAX_STEPS = 5_000_000;
export const OUTPUT_LIMIT = 1_000_000;
export const WRITTEN_MEMORY_LIMIT = 256_000_000;

/** The budget is counted in units of work. A library call or loop pass is one unit, and a step is this many. */
export const STEP_WORK = 5;
/** Bulk work is one unit for this many bytes. */
export const BYTES_PER_WORK = 32;

/** A new handler that returns this often with nothing changed is taken to loop for ever. */
export const IDLE_HANDLER_LIMIT = 200;
