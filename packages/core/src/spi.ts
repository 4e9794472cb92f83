export type { Platform } from './binding/binding.js';
export { didYouMean } from './errors/did-you-mean.js';
export type { QueryPosition } from './errors/errors.js';
export type {
  Accessor,
  AnyOptions,
  BasicOptions,
  Cascade,
  CollectionOptions,
  ColumnOptions,
  ElementCollectionOptions,
  EmbeddedOptions,
  ForeignKeyOptions,
  Generator,
  IdOptions,
  JoinTableOptions,
  ManyToAnyOptions,
  ManyToManyOptions,
  MapKey,
  OneToManyOptions,
  OneToOneOptions,
  Optimizer,
  VersionOptions,
} from './mapping/attribute-options.js';
export type { CacheOptions, CacheUsage } from './mapping/cache-options.js';
export type { CallbackEvent } from './mapping/callbacks.js';
export type { CustomCollectionSql, CustomSql, CustomStatement, CustomWrites } from './mapping/custom-sql.js';
export type {
  ColumnDetails,
  EmbeddableOptions,
  EntitySource,
  IndexOptions,
  SecondaryTableOptions,
} from './mapping/entity-definition.js';
export type { FilterUse } from './mapping/filters.js';
export type {
  NamedDefinitions,
  NamedHqlQuery,
  NamedNativeQuery,
  NamedQueryOptions,
  StoredProcedure,
} from './mapping/named-definitions.js';
export type {
  AnyMapping,
  Association,
  Attribute,
  BasicMapping,
  CascadeOperation,
  CollectionMapping,
  EmbeddedMapping,
  Fetching,
  ToOneMapping,
  ValueMapping,
} from './metamodel/attributes.js';
export type {
  AppliedFilter,
  BlockAllocation,
  EntityType,
  ForeignKey,
  IdGenerator,
  Instantiation,
  TableIdSource,
} from './metamodel/entity-type.js';
export type { Metamodel } from './metamodel/metamodel.js';
export type {
  Column,
  EntityTable,
  ForeignKeyConstraint,
  QualifiedName,
  Table,
  TableIndex,
} from './metamodel/tables.js';
export { type BasicType, Misfit } from './types/basic-type.js';
export { type ColumnType, isIntegral, isNumeric, isTemporal, isTextual, type ScalarKind } from './types/column-type.js';
export { formatTimestamp, parseTimestamp } from './types/date-time.js';
export { normalizeDecimal } from './types/decimal.js';
export { shortestFloat } from './types/float.js';
export type { Class, SizeOptions, ValueOf } from './types/value-types.js';
