// For Dormouse's own packages, which need each other's exact version. Any release may change it.
export { type DormouseModules, dormouseModules } from './dormouse-module.js';
