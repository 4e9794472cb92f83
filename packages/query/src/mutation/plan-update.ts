import { tableOf } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import { holdsNode, MUTATION_TARGET } from '@dormouse/sql/spi';
import { mainTable } from '../from/entity-group.js';
import { lowerTerm } from '../lower/lower-expression.js';
import type { Lowering } from '../lower/lowering.js';
import type { Delete, Update } from '../tree/statements.js';
import { type ColumnValue, nextVersion } from './generated-values.js';
import type { MutationSteps } from './mutation-plan.js';
import {
  assignedValues,
  directCondition,
  type OpenTarget,
  openRows,
  openTarget,
  stagedRows,
  writtenAttribute,
} from './target.js';

export function planUpdate(lowering: Lowering, type: EntityType, node: Update): MutationSteps {
  if (type.immutable) lowering.fail(node.target, `${type.name} is immutable, so it cannot be updated`);
  if (node.versioned && !type.version)
    lowering.fail(node, `'update versioned' needs a version, and ${type.name} has none`);
  return updateColumns(lowering, type, node, ({ block, group }, staged) => {
    const values = node.assignments.flatMap(({ path, value }) => {
      const written = writtenAttribute(lowering, type, node.target, path);
      // A value that comes through a null association is null; the row is still updated.
      block.inCondition = true;
      return assignedValues(lowering, value, written, lowerTerm(block, value), staged).map(
        (sql, i): ColumnValue => [written.columns[i]!, sql],
      );
    });
    const all = node.versioned ? [...values, nextVersion(type.version!.mapping, group)] : values;
    const twice = all.find(([column], i) => all.findIndex(([other]) => other === column) !== i);
    return twice ? lowering.fail(node, `${twice[0].path} is set twice`) : all;
  });
}

/** Sets columns in the rows that a statement picks, in one statement where they and their values are in one table. */
export function updateColumns(
  lowering: Lowering,
  type: EntityType,
  node: Update | Delete,
  valuesOf: (target: OpenTarget, staged: boolean) => readonly ColumnValue[],
): MutationSteps {
  const table = mainTable(type);
  const direct = openTarget(lowering, type, node.target, MUTATION_TARGET);
  const values = node.joins?.length ? undefined : valuesOf(direct, false);
  if (
    values &&
    !direct.group.union &&
    direct.block.joins.length === 0 &&
    values.every(([column]) => tableOf(type, column) === table) &&
    !(lowering.environment.dialect.capabilities.sequentialAssignments && readsAssigned(values))
  ) {
    const assignments = values.map(([column, value]) => ({ column: column.name, value }));
    return {
      kind: 'direct',
      statement: { kind: 'update', table, assignments, where: directCondition(lowering, type, node) },
    };
  }
  const target = openRows(lowering, type, node);
  const staged = valuesOf(target, true);
  if (staged.some(([column]) => type.id.columns.includes(column)))
    lowering.fail(
      node,
      `The id of ${type.name} cannot be set by an update that spans several tables, or that selects its values first`,
    );
  return { kind: 'staged-update', rows: stagedRows(target, staged), columns: staged.map(([column]) => column) };
}

/** Whether a value reads a column that an earlier assignment sets. */
function readsAssigned(values: readonly ColumnValue[]): boolean {
  return values.some(([, value], i) =>
    holdsNode(
      value,
      (node) =>
        node.kind === 'column' &&
        node.table === MUTATION_TARGET &&
        values.slice(0, i).some(([{ name }]) => name === node.name),
    ),
  );
}
