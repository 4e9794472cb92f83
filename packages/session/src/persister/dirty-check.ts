import { isUnchanged, type Key, keyOf, keyOfEntity, LazyValue, partsOf, Reference } from '@dormouse/core/internal';
import type { Attribute, BasicMapping, EntityType, ToOneMapping } from '@dormouse/core/spi';
import type { Runtime } from '../factory/runtime.js';
import { plainKeySlot } from './hydrate.js';
import { isKnownAs } from './immutable-values.js';
import type { State } from './persister.js';

/** Quickly tells that an entity matches its state. It may say "dirty" in doubt; extraction has the last word. */
export type DirtyCheck = (entity: object, state: State) => boolean;

type Differs = (value: unknown, state: State) => boolean;

export function matchesColumn(mapping: BasicMapping, value: unknown, stored: unknown): boolean {
  return (
    stored !== undefined &&
    ((mapping.immutable && isKnownAs(value, stored)) || isUnchanged(mapping.type, value, stored))
  );
}

/** The key of what a to-one attribute holds; `null` for nothing, and `undefined` for an entity without an id. */
export function keyOfTarget({ target }: ToOneMapping, value: unknown): Key | null | undefined {
  if (value === null || value === undefined) return null;
  if (value instanceof Reference) return value.key ?? keyOfEntity(target, value.target!);
  return typeof value === 'object' ? keyOfEntity(target, value) : undefined;
}

function differs(type: EntityType, attribute: Attribute): Differs | undefined {
  const { mapping } = attribute;
  switch (mapping.kind) {
    case 'collection':
      return undefined;
    case 'basic': {
      const { slot, updatable, lazy } = mapping.column;
      const guarded = slot < type.id.columns.length || attribute.naturalId || attribute === type.tenant;
      if ((!updatable && !guarded) || attribute === type.version) return undefined;
      if (!lazy) return (value, state) => !matchesColumn(mapping, value, state[slot]);
      return (value, state) =>
        !(value instanceof LazyValue) || (value.isLoaded && !matchesColumn(mapping, value.contents, state[slot]));
    }
    case 'embedded': {
      const parts = mapping.attributes.flatMap((part) => {
        const check = differs(type, part);
        return check ? [[part, check] as const] : [];
      });
      return (value, state) => {
        const holder = value === null || value === undefined ? undefined : partsOf(mapping, value);
        return parts.some(([part, check]) => check(holder ? part.get(holder) : null, state));
      };
    }
    case 'to-one':
      return (value, state) =>
        state[mapping.keyColumns[0]!.slot] === undefined ||
        keyOfTarget(mapping, value) !== (keyOf(mapping.keyColumns, state) ?? null);
    case 'any':
      return (value, state) => {
        const stored = state[mapping.typeColumn.slot];
        if (value === null || value === undefined) return stored !== null;
        return (
          !(value instanceof Reference) ||
          Reference.mappingOf(value) !== mapping.branches.get(stored) ||
          value.key !== keyOf([mapping.idColumn], state)
        );
      };
  }
}

export function dirtyCheck(runtime: Runtime, type: EntityType): DirtyCheck {
  const attributes = type.attributes.filter((attribute) => differs(type, attribute));
  const checks = attributes.map((attribute) => differs(type, attribute)!);
  const generated = runtime.generate<DirtyCheck>(
    { attributes, checks, Reference },
    `${attributes.map((_, i) => `const a${i} = attributes[${i}], c${i} = checks[${i}];`).join('\n')}
    return (e, s) => {
      let v;
      ${attributes.map(test).join('\n')}
      return false;
    };`,
  );
  return generated ?? ((entity, state) => checks.some((check, i) => check(attributes[i]!.get(entity), state)));
}

function test(attribute: Attribute, i: number): string {
  const { mapping, property } = attribute;
  const slot = plainKeySlot(attribute);
  let same = 'false';
  if (mapping.kind === 'basic' && !mapping.type.fromColumn && !mapping.column.lazy)
    same = `v === s[${mapping.column.slot}] && v !== undefined`;
  if (slot !== undefined)
    same = `v === null ? s[${slot}] === null : v instanceof Reference && v.key === s[${slot}] && v.key !== undefined`;
  return `v = ${property === undefined ? `a${i}.get(e)` : `e[${JSON.stringify(property)}]`}; if (!(${same}) && c${i}(v, s)) return true;`;
}
