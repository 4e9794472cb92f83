export type { Plugin, PluginContext } from './factory/plugin.js';
export type { KeyedResultList } from './query/revision.js';
