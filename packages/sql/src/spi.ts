export type { Alterations, Catalog, CatalogQuery, ConstraintKind } from './ddl/evolution.js';
export { liveType, rowsBy, typeReader } from './ddl/read-type.js';
export { renderChanges } from './ddl/render-changes.js';
export {
  columnDefinition,
  commentLiteral,
  commentOn,
  createIndex,
  createTable,
  renderCreate,
  renderDrop,
} from './ddl/render-ddl.js';
export type {
  ColumnDefinition,
  ForeignKeyDefinition,
  IndexDefinition,
  SchemaDefinition,
  SequenceDefinition,
  TableDefinition,
  ViewDefinition,
} from './ddl/schema-definition.js';
export { splitScript } from './ddl/split-script.js';
export { standardAlterations } from './ddl/standard-alterations.js';
export { scriptLines } from './ddl/write-script.js';
export { BoundedCache } from './dialect/bounded-cache.js';
export {
  decimalDecoder,
  decodeBigint,
  decodeLong,
  importDriver,
  jsonArrayCodecs,
  temporalDecoders,
  temporalEncoders,
} from './dialect/codecs.js';
export type {
  Capabilities,
  Database,
  DatabaseSource,
  Ddl,
  Dialect,
  DialectRewrites,
  FunctionRenderer,
  Renderer,
  Syntax,
  TreeHints,
} from './dialect/dialect.js';
export type {
  Codec,
  Command,
  Connection,
  Cursor,
  Driver,
  DriverTelemetry,
  Isolation,
  Result,
  ResultColumn,
  RowListener,
  TransactionMode,
} from './dialect/driver.js';
export { forwardConnection, forwardDriver } from './dialect/forward.js';
export type { DateField, DialectFunctions, FunctionDefinition } from './dialect/functions.js';
export { type CommandObserver, observeCommands } from './dialect/observe.js';
export {
  nativeFunctions,
  orderedCall,
  plainCall,
  renamed,
  standardFunctions,
  wordOf,
} from './dialect/standard-functions.js';
export { quoter, quoteString, standardLiteral, standardSyntax, withoutNul } from './dialect/standard-syntax.js';
export { databaseLock } from './locking/database-lock.js';
export { type ForUpdateOptions, forUpdateClause } from './locking/for-update-clause.js';
export type { LockingClauseStrategy, LockingStrategy, LockTimeoutSetting } from './locking/locking-strategy.js';
export { tableHintLock } from './locking/table-hint-lock.js';
export { type NativeSyntax, standardNativeSyntax, tableHints } from './native/native-syntax.js';
export {
  type CallRoutine,
  inDeclaredOrder,
  type RoutineArgument,
  type RoutineCall,
  type RoutineOutcome,
} from './native/routines.js';
export {
  findClause,
  isBlank,
  type Lexicon,
  type SqlToken,
  spelling,
  standardLexicon,
  textOf,
  tokenize,
  unquoted,
} from './native/tokens.js';
export { type RenderedSql, render } from './render/render.js';
export { joinGroupedExpressions } from './rewrite/keys.js';
export { sortOutside } from './rewrite/ordering.js';
export {
  allOf,
  anyOf,
  call,
  columnOf,
  compare,
  equalColumns,
  firstSelect,
  isNull,
  itemsOf,
  literal,
  not,
  restrict,
  rowOf,
  selectFrom,
  withColumnNames,
} from './tree/build.js';
export {
  type Comparison,
  type SqlCall,
  type SqlExpression,
  type SqlFrameBound,
  type SqlParameter,
  type SqlSort,
  type SqlWindow,
  typeOf,
} from './tree/expressions.js';
export {
  type LockTimeout,
  MUTATION_TARGET,
  type NamedColumn,
  type SqlConflict,
  type SqlCte,
  type SqlFrom,
  type SqlInsert,
  type SqlJoin,
  type SqlLock,
  type SqlLockedTable,
  type SqlMutation,
  type SqlQuery,
  type SqlRows,
  type SqlSelect,
  type SqlSource,
  type SqlStatement,
} from './tree/statements.js';
export {
  arithmetic,
  cast,
  choose,
  DOUBLE,
  integerOf,
  LONG,
  type Operand,
  operandOf,
  STRING,
  word,
} from './tree/values.js';
export { aliasesOf, aliasesOfSource, holdsNode, replaceNodes, sameExpression, visitNodes } from './tree/walk.js';
