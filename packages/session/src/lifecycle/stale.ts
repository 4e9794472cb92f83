import { OptimisticLockError } from '@dormouse/core';
import type { Key } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';

/** `suspects` may have come from the second-level cache, which would give the same old state to a retry, so they leave it. */
export function staleError(
  { runtime, cache }: SessionCore,
  subject: string,
  suspects: readonly { readonly type: EntityType; readonly key: Key | undefined }[] = [],
): OptimisticLockError {
  runtime.statistics.optimisticFailures++;
  for (const { type, key } of suspects) if (key !== undefined) cache?.evict(type, key);
  return new OptimisticLockError(
    `${subject} was changed or deleted by another transaction. Load it again, and repeat the change.`,
  );
}
