// For Dormouse's own packages, which need each other's exact version. Any release may change it.
export { type RowChange, rowStatement, rowsPerStatement, usesArrays, usesBatches } from './batch/row-statements.js';
export { collectLocks } from './locking/collect-locks.js';
export { parseCall, type WrittenCall } from './native/parse-call.js';
export { type NativeSql, type NativeToken, nativeError, parseNative } from './native/parse-native.js';
export { renderItems } from './native/select-list.js';
export {
  annotate,
  bindNative,
  type NativeScalar,
  type NativeTemplate,
  type NativeValue,
  nativeTemplate,
} from './native/write-native.js';
export { renderHinted } from './render/render.js';
export { type FragmentScope, parseFragment } from './tree/fragment.js';
