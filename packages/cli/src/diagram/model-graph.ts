import { referencesIn } from '@dormouse/core/internal';
import type { CollectionMapping, EntityType, ToOneMapping } from '@dormouse/core/spi';
import { type DescribedAttribute, describeAttributes } from './describe-attributes.js';

export type Multiplicity = 'one' | 'optional' | 'many';

export interface Box {
  readonly name: string;
  readonly rows: readonly DescribedAttribute[];
}

/** An association, from the side that owns it. Each end says how many of that entity go with one of the other. */
export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly label: string;
  /** Absent where `from` extends `to`. */
  readonly ends?: { readonly from: Multiplicity; readonly to: Multiplicity };
}

export interface ModelGraph {
  readonly boxes: readonly Box[];
  readonly edges: readonly Edge[];
}

/** Whether the other entity has an attribute that draws the same line. */
function isDrawnByOtherSide(mapping: ToOneMapping | CollectionMapping): boolean {
  if (mapping.kind === 'to-one')
    return (
      mapping.foreignKey.length === 0 &&
      mapping.target.references.some(
        (other) =>
          other.mapping.kind === 'to-one' &&
          other.mapping.foreignKey.length > 0 &&
          other.mapping.ownerColumns === mapping.targetColumns,
      )
    );
  return mapping.inverse;
}

function edgesOf(from: string, { name: label, mapping, nullable }: DescribedAttribute): Edge[] {
  if ((mapping.kind === 'to-one' || mapping.kind === 'collection') && isDrawnByOtherSide(mapping)) return [];
  const isCollection = mapping.kind === 'collection';
  return referencesIn(isCollection ? mapping.element : mapping).map(({ target, oneToOne }) => ({
    from,
    to: target.name,
    label,
    ends: {
      from: (isCollection ? mapping.oneToMany : oneToOne) ? 'optional' : 'many',
      to: isCollection ? 'many' : nullable || mapping.kind === 'any' ? 'optional' : 'one',
    },
  }));
}

/** The entities with their own attributes, and each association among them once. */
export function modelGraph(entities: readonly EntityType[]): ModelGraph {
  const boxes = entities.map((type) => {
    const own = type.attributes.filter(
      ({ name }) => !type.supertype?.attributes.some((inherited) => inherited.name === name),
    );
    return { name: type.name, rows: describeAttributes(type, own) };
  });
  const edges = [
    ...entities.flatMap(({ name, supertype }) =>
      supertype ? { from: name, to: supertype.name, label: 'extends' } : [],
    ),
    ...boxes.flatMap(({ name, rows }) => rows.flatMap((row) => edgesOf(name, row))),
  ];
  return { boxes, edges: edges.filter(({ to }) => boxes.some(({ name }) => name === to)) };
}
