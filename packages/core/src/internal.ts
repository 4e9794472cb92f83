// For Dormouse's own packages, which need each other's exact version. Any release may change it.
export { defaultIdentifiers } from './binding/binding.js';
export { buildMetamodel, type MetamodelOptions } from './binding/build-metamodel.js';
export type { Contents } from './lazy/contents.js';
export type { CollectionProbe, LazyOwner, ReferenceOwner } from './lazy/lazy-owner.js';
export { LazyValue } from './lazy/lazy-value.js';
export {
  belongsTo,
  bindUnloaded,
  type CollectionState,
  CREATE_CONTENTS,
  PersistentCollection,
  peekState,
  stateOf,
} from './lazy/persistent-collection.js';
export { Reference } from './lazy/ref.js';
export { sameValue } from './lazy/same-value.js';
export { isPlainOnEagerCycle, makePrintable } from './lazy/to-plain.js';
export { definitionOf } from './mapping/class-definitions.js';
export {
  attributeAt,
  flattenAttributes,
  holderOf,
  partsOf,
  readAttribute,
  referencesIn,
} from './metamodel/attributes.js';
export { isSubtype, sourceIncrement, tableOf } from './metamodel/entity-type.js';
export {
  assemble,
  build,
  describeEntity,
  flattenValue,
  idOfEntity,
  idOfKey,
  keyOfEntity,
  keyOfId,
} from './metamodel/ids.js';
export { compareKeys, type Key, keyOf, keyOfValues, signatureOf, valuesOfKey } from './metamodel/keys.js';
export { isStored, tableKey } from './metamodel/tables.js';
export { describeValue, fromColumnValue, isUnchanged, nameMisfit, toColumnValue } from './types/basic-type.js';
export { sameColumnValue } from './types/column-type.js';
export { trimFraction } from './types/date-time.js';
export { roundDecimal } from './types/decimal.js';
export { SCALAR_KINDS, scalarType } from './types/scalar-types.js';
