// For Dormouse's own packages, which need each other's exact version. Any release may change it.
export { readStates } from './caching/offer.js';
export type {
  CacheAccess,
  CacheableQuery,
  CollectionChange,
  CollectionRows,
  EntityChange,
  EntityState,
  FactoryCache,
  Lookup,
  SessionCache,
} from './caching/session-cache.js';
export { newCollection } from './collections/instances.js';
export type { Entry } from './context/entry.js';
export type { SessionCore } from './context/session-core.js';
export type { Control, Link } from './execution/link.js';
export { prepareStatement, type Rows, type Statement } from './execution/statement.js';
export { checkChoice, checkOptionNames } from './factory/check-options.js';
export { FACTORY_OPTIONS } from './factory/options.js';
export { enginePlugin } from './factory/plugin.js';
export type { Route } from './factory/routing.js';
export type { Runtime } from './factory/runtime.js';
export { runtimeOf } from './factory/session-factory.js';
export type { WriteObserver, Writes } from './flush/write-observer.js';
export { elementsAtHand } from './lifecycle/cascade.js';
export { staleError } from './lifecycle/stale.js';
export { keyChunks } from './loading/key-chunks.js';
export { loadByKeys } from './loading/load-by-keys.js';
export { loadColumns } from './loading/load-entities.js';
export {
  type JustRead,
  type LockedSelect,
  type Locking,
  type LockOrigin,
  type LockSettings,
  watchReads,
} from './locking/locking.js';
export { raiseVersions } from './locking/raise-versions.js';
export { nativePlan } from './native/native-plan.js';
export { specOf } from './native/results/result-model.js';
export { assumedState, columnValues } from './persister/assumed-state.js';
export { branchOf } from './persister/read-value.js';
export { readOffsetPage } from './query/offset-page.js';
export { resultOf } from './query/parsed-query.js';
export { coreOf, type QueryProducer } from './query/query-producer.js';
export {
  checkedQuery,
  type DescribedQuery,
  describeQuery,
  QUERY_SOURCE,
  type QuerySource,
  type RESULT,
} from './query/query-source.js';
export {
  type KeyedPaging,
  type PagedQuery,
  READ_PAGE,
  REVISE,
  type Revisable,
  type Reviser,
  type Revision,
  type ROLE,
} from './query/revision.js';
export { contextualSession } from './transaction/contextual-session.js';
export { atomically, type TransactionState } from './transaction/transaction-state.js';
export { groupBy, RowWriter } from './writing/write-rows.js';
