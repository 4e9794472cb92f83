import { build, isPlainOnEagerCycle, makePrintable, Reference } from '@dormouse/core/internal';
import type { Attribute, EntityType } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import type { Runtime } from '../factory/runtime.js';
import type { Load } from '../loading/load.js';
import type { State } from './persister.js';
import { afterRead, valueReader } from './read-value.js';

/** Makes an entity from its state, or overwrites the one that is given. */
export type Hydrate = (state: State, entry: Entry, load: Load, into?: object) => object;

export function hydrator(runtime: Runtime, type: EntityType): Hydrate {
  const { attributes } = type;
  const readers = attributes.map(({ mapping }) => valueReader(mapping));
  const steps = attributes.flatMap((attribute) => afterRead(attribute) ?? []);
  if (isPlainOnEagerCycle(type)) steps.push(makePrintable);
  const prototype: object = type.class?.prototype ?? Object.prototype;
  const Generated = type.instantiate
    ? undefined
    : runtime.generate<new (state: State, entry: Entry, load: Load) => object>(
        { attributes, readers, Reference, prototype },
        `${attributes.map((_, i) => `const a${i} = attributes[${i}], m${i} = a${i}.mapping, r${i} = readers[${i}];`).join('\n')}
        function Entity(s, entry, load) {
          if (s === undefined) { ${blankAssignments(attributes, prototype)} return; }
          ${attributes.map(assignment).join('\n')}
        }
        Entity.prototype = prototype;
        Entity.blank = new Entity();
        return Entity;`,
      );

  return (state, entry, load, into) => {
    let entity = into;
    if (entity)
      for (const [i, attribute] of attributes.entries()) attribute.set(entity, readers[i]!(state, entry, load));
    else
      entity = Generated
        ? new Generated(state, entry, load)
        : build(
            type,
            readers.map((read) => read(state, entry, load)),
          );
    entry.entity = entity;
    for (let i = 0; i < steps.length; i++) steps[i]!(entity, state, load);
    return entity;
  };
}

/** For an instance that keeps the layout alive, as `makeBlanks` explains. It must call no setter of the app's. */
function blankAssignments(attributes: readonly Attribute[], prototype: object): string {
  if (attributes.some(({ property }) => property === undefined || property in prototype)) return '';
  return attributes.map(({ property }) => `this[${JSON.stringify(property)}] = null;`).join(' ');
}

/** The slot of a lazy to-one whose key is its one column's value. */
export function plainKeySlot({ mapping }: Attribute): number | undefined {
  const [column, second] = mapping.kind === 'to-one' && !mapping.eager ? mapping.keyColumns : [];
  return column && !second && column.type.kind !== 'bytes' ? column.slot : undefined;
}

function assignment(attribute: Attribute, i: number): string {
  const { mapping, property } = attribute;
  const slot = plainKeySlot(attribute);
  let value = `r${i}(s, entry, load)`;
  if (mapping.kind === 'basic' && !mapping.type.fromColumn && !mapping.column.lazy) value = `s[${mapping.column.slot}]`;
  if (slot !== undefined) value = `s[${slot}] === null ? null : new Reference(entry, m${i}, s[${slot}])`;
  return property === undefined ? `a${i}.set(this, ${value});` : `this[${JSON.stringify(property)}] = ${value};`;
}
