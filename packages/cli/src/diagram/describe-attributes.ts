import { isStored } from '@dormouse/core/internal';
import type { Attribute, CollectionMapping, EntityType, ValueMapping } from '@dormouse/core/spi';

export interface DescribedAttribute {
  /** With the path through its embeddables. */
  readonly name: string;
  readonly type: string;
  readonly nullable: boolean;
  readonly isId: boolean;
  readonly columns: readonly string[];
  readonly mapping: ValueMapping | CollectionMapping;
}

function typeName(mapping: ValueMapping | CollectionMapping): string {
  switch (mapping.kind) {
    case 'basic': {
      const { column, constants, element } = mapping.type;
      return constants ? 'enum' : element ? `${element.column.kind}[]` : column.kind;
    }
    case 'embedded':
      return mapping.name;
    case 'to-one':
      return mapping.target.name;
    case 'any':
      return 'any';
    case 'collection':
      return `${typeName(mapping.element)}[]`;
  }
}

/** Attributes as a reader wants to see them, with those of an embeddable in its place. */
export function describeAttributes(
  type: EntityType,
  attributes: readonly Attribute[],
  holder?: DescribedAttribute,
): DescribedAttribute[] {
  return attributes.flatMap((attribute) => {
    const { mapping } = attribute;
    const described: DescribedAttribute = {
      name: holder ? `${holder.name}.${attribute.name}` : attribute.name,
      type: typeName(mapping),
      nullable: mapping.kind !== 'collection' && (mapping.nullable || !!holder?.nullable),
      isId: holder?.isId ?? type.id.attributes.some(({ name }) => name === attribute.name),
      columns: mapping.kind === 'collection' ? [] : mapping.columns.filter(isStored).map(({ name }) => name),
      mapping,
    };
    return mapping.kind === 'embedded' ? describeAttributes(type, mapping.attributes, described) : described;
  });
}
