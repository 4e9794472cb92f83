// For Dormouse's own packages, which need each other's exact version. Any release may change it.
export { checkStatement, parameterTypes } from './check-statement.js';
export { type FetchTree, fetchTree, inProfile, mergeTrees, NOTHING, pathWithin, treeKey } from './fetch/fetch-tree.js';
export { type EntityGroup, mainTable } from './from/entity-group.js';
export type { FromElement } from './from/lower-from.js';
export { isRestricted } from './from/restrictions.js';
export { functionRegistry } from './functions/registry.js';
export { type KeyCount, matchKeys } from './load/match-keys.js';
export { planCollectionLoad, planColumnsLoad, planDeadLinksLoad, planEntityLoad } from './load/plan-loads.js';
export { columnValueType } from './lower/column-values.js';
export type { Environment, PlanOptions } from './lower/lowering.js';
export type { ConflictSteps, MutationPlan, MutationSteps } from './mutation/mutation-plan.js';
export { ownedTables } from './mutation/plan-delete.js';
export { planMutation } from './mutation/plan-mutation.js';
export {
  type ArgumentContext,
  type Arguments,
  type Binder,
  classOf,
  paddedLength,
  signatureOfValue,
} from './parameters/arguments.js';
export { lenient, parameterLabel } from './parameters/bind-parameter.js';
export type { ParameterUse } from './parameters/parameter-use.js';
export { splitByImplementor } from './select/implicit-polymorphism.js';
export { planCount, planSelect, type RowsPlan, type SelectOptions, type SelectPlan } from './select/plan-select.js';
export type { CollectionShape, EntityShape, Positions, ResultColumn, Shape } from './select/shape.js';
export type {
  Call,
  Expression,
  FrameBound,
  Instantiation,
  Literal,
  Located,
  Parameter,
  Path,
  Predicate,
  SelectItem,
  Sort,
  Value,
  Window,
} from './tree/expressions.js';
export { eachNode, mentions, namesOf, parameterNames, pathOf } from './tree/inspect.js';
export {
  type Assignment,
  type CommonTable,
  type Conflict,
  type Delete,
  type FromItem,
  type Insert,
  isQuery,
  type QueryNode,
  type Select,
  type SetOperation,
  type Source,
  type Statement,
  type Target,
  type Update,
} from './tree/statements.js';
