import { referencesIn, toColumnValue } from '@dormouse/core/internal';
import type { CollectionMapping, Column } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import type { Control } from '../execution/link.js';
import { generateIds, generatesBefore } from '../ids/generate-ids.js';
import { staleError } from '../lifecycle/stale.js';
import { collectionWrite } from '../native/custom/custom-statements.js';
import type { State } from '../persister/persister.js';
import { matchPattern } from '../writing/match-pattern.js';
import { groupBy, rowWriter, slotsOf } from '../writing/write-rows.js';
import { resolvePending } from './actions.js';
import { type CollectionDiff, type ElementRow, identifyingColumns, signature } from './collection-diff.js';
import { blockedByDeadLinks, keepsDeadLinks } from './dead-links.js';

/** Deletes all rows of some owners. */
export async function clearCollections(
  core: SessionCore,
  mapping: CollectionMapping,
  keys: readonly (readonly unknown[])[],
  control?: Control,
): Promise<void> {
  const change = () => ({ kind: 'delete', table: mapping.table!, set: [], match: mapping.key }) as const;
  await rowWriter(
    core.runtime,
    `${mapping.path} clear`,
    change,
    collectionWrite(core.runtime, mapping, 'deleteAll'),
  ).write(core.link, keys.filter((key) => !key.includes(null)) as unknown[][], control);
}

/**
 * The changes to one collection table. Nothing refers to its rows, so they are deleted before any entity is written
 * and added after all are.
 */
export class CollectionWrites {
  readonly #core: SessionCore;
  readonly #mapping: CollectionMapping;
  readonly #cleared: (readonly unknown[])[];
  readonly #removed: ElementRow[];
  readonly #changed: CollectionDiff['changed'][number][] = [];
  readonly #added: ElementRow[];
  /** The added rows that may need the place of a link to a softly deleted entity. */
  readonly #mayBeBlocked: ElementRow[];

  constructor(
    core: SessionCore,
    mapping: CollectionMapping,
    diffs: readonly CollectionDiff[],
    deletesEntities: boolean,
  ) {
    [this.#core, this.#mapping] = [core, mapping];
    this.#cleared = diffs.flatMap(({ cleared }) => (cleared ? [cleared] : []));
    this.#removed = diffs.flatMap(({ removed }) => removed);
    this.#added = diffs.flatMap(({ added }) => added);
    this.#mayBeBlocked = keepsDeadLinks(mapping) ? diffs.flatMap(({ isFirst, added }) => (isFirst ? [] : added)) : [];
    const changed = diffs.flatMap((diff) => diff.changed);
    const { element } = mapping;
    const unique = mapping
      .table!.indexes.filter(({ kind }) => kind !== 'index')
      .map(({ columns }) => [columns, new Set(changed.map(({ before }) => signature(columns, before.row)))] as const);
    for (const change of changed) {
      // An update would come too late for an entity that is being deleted, or clash with a row that is yet to be updated.
      const inTheWay =
        element.kind !== 'basic' &&
        deletesEntities &&
        (element.kind === 'embedded'
          ? referencesIn(element).length > 0
          : core.context.entryOf(change.before.element)?.status === 'removed');
      const clashes = unique.some(
        ([columns, taken]) =>
          signature(columns, change.after.row) !== signature(columns, change.before.row) &&
          taken.has(signature(columns, change.after.row)),
      );
      if (inTheWay || clashes) {
        this.#removed.push(change.before);
        this.#added.push(change.after);
      } else this.#changed.push(change);
    }
  }

  async before(): Promise<void> {
    await clearCollections(this.#core, this.#mapping, this.#cleared);
    const blocked =
      this.#mayBeBlocked.length > 0 ? await blockedByDeadLinks(this.#core, this.#mapping, this.#mayBeBlocked) : [];
    await this.#pick(
      'delete',
      [],
      this.#removed.concat(blocked).map(({ row }) => ({ before: row, row })),
    );
  }

  async after(): Promise<void> {
    const [core, mapping] = [this.#core, this.#mapping];
    const { identifier } = mapping;
    const stored = mapping.columns.filter((column) => column.insertable);
    for (const { row } of [...this.#changed.map(({ after }) => after), ...this.#added]) resolvePending(row);
    const identifying = identifyingColumns(mapping);
    const set = stored.slice(mapping.key.length).filter((column) => !identifying.includes(column));
    const count = await this.#pick(
      'update',
      set,
      this.#changed.map(({ before, after }) => ({ before: before.row, row: after.row })),
    );
    if (count < this.#changed.length) throw staleError(core, mapping.path);

    const unnumbered = identifier
      ? this.#added.filter(({ row }) => row[identifier.mapping.column.slot] === undefined)
      : [];
    if (identifier && unnumbered.length > 0 && generatesBefore(identifier.generator)) {
      const { type, path, column } = identifier.mapping;
      const ids = await generateIds(
        core,
        mapping,
        identifier.generator,
        identifier.mapping,
        unnumbered.map(({ element }) => element as object),
      );
      for (const [i, { row }] of unnumbered.entries()) row[column.slot] = toColumnValue(type, ids[i], path);
    }
    const given = ({ row }: ElementRow): Column[] => stored.filter(({ slot }) => row[slot] !== undefined);
    for (const [slots, group] of groupBy(this.#added, (each) =>
      each.row.includes(undefined) ? slotsOf(given(each)) : 'all',
    )) {
      const columns = given(group[0]!);
      const read = identifier && !columns.includes(identifier.mapping.column) ? identifier.mapping.columns : undefined;
      const change = () => ({ kind: 'insert', table: mapping.table!, set: columns, match: [], read }) as const;
      const { returned } = await rowWriter(
        core.runtime,
        `${mapping.path} insert ${slots}`,
        change,
        collectionWrite(core.runtime, mapping, 'insert'),
      ).write(
        core.link,
        group.map(({ row }) => columns.map(({ slot }) => row[slot])),
      );
      if (read) for (const [i, { row }] of group.entries()) row[read[0]!.slot] = returned[i]![0];
    }
  }

  async #pick(
    kind: 'update' | 'delete',
    set: readonly Column[],
    rows: readonly { readonly before: State; readonly row: State }[],
  ): Promise<number> {
    const [core, mapping] = [this.#core, this.#mapping];
    const picking = [...(mapping.identifier ? [] : mapping.key), ...identifyingColumns(mapping)];
    let count = 0;
    for (const [pattern, group] of groupBy(rows, ({ before }) => matchPattern(core.runtime, picking, before))) {
      const match = picking.filter((_, i) => pattern[i] === 'v');
      const change = () => ({
        kind,
        table: mapping.table!,
        set,
        match,
        matchNull: picking.filter((_, i) => pattern[i] === 'n'),
      });
      const values = group.map(({ before, row }) => [
        ...set.map(({ slot }) => row[slot] ?? null),
        ...match.map(({ slot }) => before[slot]),
      ]);
      count += (
        await rowWriter(
          core.runtime,
          `${mapping.path} ${kind} ${pattern}`,
          change,
          collectionWrite(core.runtime, mapping, kind),
        ).write(core.link, values)
      ).count;
    }
    return count;
  }
}
