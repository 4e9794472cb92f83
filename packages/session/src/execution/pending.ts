/** Whether an outcome is yet to come. Drivers and apps may have promises of their own kind. */
export const isPending = <T>(outcome: T | Promise<T>): outcome is Promise<T> =>
  typeof (outcome as Promise<T> | undefined)?.then === 'function';
