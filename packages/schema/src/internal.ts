// For Dormouse's own packages, which need each other's exact version. Any release may change it.
export { type ReverseEngineered, type ReverseOptions, reverseEngineer } from './reverse/reverse-engineer.js';
export { typeScriptType } from './reverse/source/print-value.js';
export type { KnownValue } from './reverse/source/source-file.js';
export { writeClasses } from './reverse/source/write-classes.js';
