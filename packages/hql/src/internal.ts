// For Dormouse's own packages, which need each other's exact version. Any release may change it.
export { parseHql } from './parser/parse.js';
