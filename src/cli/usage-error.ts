/** The user's mistake, which is reported in one line with no stack. */
export class UsageError extends Error {}
