export const DEFAULT_MAX_STEPS = 5_000_000;
export const OUTPUT_LIMIT = 1_000_000;
export const WRITTEN_MEMORY_LIMIT = 256_000_000;

/** Bulk work is one unit of the budget for this many bytes. */
export const BYTES_PER_WORK = 32;

/** The same for the items of a list that is walked. */
export const VISITS_PER_WORK = 4;
/** For reaching a page that has not been used lately. */
export const COLD_PAGE_WORK = 48;
/** A new handler that returns this often with nothing changed is taken to loop for ever. */
export const IDLE_HANDLER_LIMIT = 200;
