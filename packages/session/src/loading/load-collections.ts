import { type Key, keyOfValues } from '@dormouse/core/internal';
import type { CollectionMapping } from '@dormouse/core/spi';
import { type FetchTree, planCollectionLoad, treeKey } from '@dormouse/query/internal';
import { gatherFromCache } from '../caching/cached-collections.js';
import { readAndOffer } from '../caching/offer.js';
import { Gathering } from '../collections/gather.js';
import type { Collection } from '../collections/instances.js';
import { listOf } from '../context/list-of.js';
import { prepareStatement } from '../execution/statement.js';
import { loadCollectionsByQuery } from '../native/custom/custom-loaders.js';
import { columnValues } from '../persister/assumed-state.js';
import { collectionRowReader, entryMaker, keyReader } from './entity-reader.js';
import { HeadStart } from './head-start.js';
import { keyChunks } from './key-chunks.js';
import type { Load } from './load.js';

/** The collections whose rows refer to their owners by one key. It is a class for the reason that `listOf` gives. */
class OwnerKey {
  readonly values: unknown[];
  readonly gatherings: Gathering[];

  constructor(values: unknown[], first: Gathering) {
    this.values = values;
    this.gatherings = listOf(first);
  }
}

type Owners = Map<Key, OwnerKey>;

/** Reads the rows of collections of one mapping. They are filled when the load settles. */
export async function loadCollections(
  load: Load,
  mapping: CollectionMapping,
  collections: Iterable<Collection>,
  fetch?: FetchTree,
): Promise<void> {
  const { core } = load;
  const owners: Owners = new Map();
  const all: Gathering[] = [];
  for (const collection of collections instanceof Set ? collections : new Set(collections)) {
    if (load.gatherings?.has(collection)) continue;
    const gathering = new Gathering(collection);
    const values = columnValues(core, gathering.owner, mapping.ownerColumns);
    const key = keyOfValues(values);
    all.push(gathering);
    // Owners may share a key that is not their id.
    if (key !== undefined && !owners.get(key)?.gatherings.push(gathering))
      owners.set(key, new OwnerKey(values, gathering));
  }
  const done =
    core.cache && mapping.cache && owners.size > 0 ? await gatherFromCache(load, mapping, owners, fetch) : undefined;
  try {
    if (mapping.sql?.loader) await loadCollectionsByQuery(load, mapping, [...owners.values()]);
    else await selectCollections(load, mapping, owners, fetch);
  } finally {
    done?.();
  }
  load.gatherings ??= new Map();
  for (const gathering of all) load.gatherings.set(gathering.collection, gathering);
}

async function selectCollections(
  load: Load,
  mapping: CollectionMapping,
  owners: Owners,
  fetch: FetchTree | undefined,
): Promise<void> {
  const { core, view } = load;
  const { runtime } = core;
  const chunks = keyChunks(runtime.dialect.capabilities, mapping.key, [...owners.values()]);
  for (const chunk of chunks) {
    const { statement, reader, make, keyOf } = runtime.cached(
      `collection ${mapping.path} ${chunk.count} ${treeKey(fetch)} ${view.signature}`,
      () => {
        const { query, columns, shape } = planCollectionLoad(
          runtime.environment,
          { mapping, count: chunk.count, fetch },
          view,
        );
        return {
          statement: prepareStatement(runtime, query, columns),
          reader: collectionRowReader(runtime, shape, false),
          make: shape.joined[0] && entryMaker(runtime, shape.joined[0]),
          keyOf: keyReader(
            mapping.key.map((column) => shape.positions.get(column)!),
            mapping.key[0]!.type.kind !== 'bytes',
          ),
        };
      },
    );
    const headStart = make && new HeadStart(load.context, statement, make);
    const rows = await core.rows(
      statement,
      { context: core, keys: chunk.keys.map(({ values }) => values) },
      load.options.control,
      headStart,
    );
    const only = chunk.keys.length === 1 ? chunk.keys[0] : undefined;
    // The database may match a key that is spelt differently, as under a case-insensitive collation. Then each owner asks alone.
    if (
      !only &&
      chunk.keys[0]!.values.some((value) => typeof value === 'string') &&
      rows.some((row) => !owners.has(keyOf(row)!))
    ) {
      chunks.push(...chunk.keys.map((owner) => ({ keys: [owner], count: 1 })));
      continue;
    }
    const readRows = (): void =>
      load.read(() => {
        const read = reader(load);
        // One owner's rows mostly come together.
        let key: Key | undefined;
        let owner = only;
        for (let i = 0; i < rows.length; i++) {
          const row = rows[i]!;
          const next = only ? undefined : keyOf(row);
          if (next !== key) owner = owners.get(next!);
          key = next;
          const { gatherings } = owner!;
          for (let j = 0; j < gatherings.length; j++) read(row, gatherings[j]);
        }
      }, headStart);
    if (core.cache) await readAndOffer(load, readRows, () => chunk.keys.map(({ gatherings }) => gatherings[0]!));
    else readRows();
  }
}
