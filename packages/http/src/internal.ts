// For Dormouse's own packages, which need each other's exact version. Any release may change it.
export { PROBLEM_TYPE } from './problems.js';
export { droppedSignal, isSuccess, type RunRequest, requestRunner } from './request-session.js';
