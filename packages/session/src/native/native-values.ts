import { QueryError, TransientReferenceError, ValueError } from '@dormouse/core';
import { describeValue, keyOfEntity, Reference, scalarType, toColumnValue, valuesOfKey } from '@dormouse/core/internal';
import type { BasicType, EntityType } from '@dormouse/core/spi';
import { classOf, lenient, parameterLabel } from '@dormouse/query/internal';
import type { NativeValue } from '@dormouse/sql/internal';
import type { SessionCore } from '../context/session-core.js';
import type { QueryRequest } from '../query/request.js';

/** What a parameter of native SQL binds. With nothing beside it to tell its type, the value does. */
export function nativeValue(core: SessionCore, { values, types }: QueryRequest, name: string): NativeValue {
  const subject = `The parameter ${parameterLabel(name)}`;
  if (!values.has(name)) throw new QueryError(`${subject} has no value. Bind it with setParameter().`);
  const declared = types?.get(name)?.type;
  const typed = (type: BasicType, value: unknown): NativeValue => ({
    value: toColumnValue(lenient(type), value, subject),
    type: type.column,
    // An enum or a converted value may be kept in a type of the database's own.
    typing: type === declared && !type.converted ? 'declared' : undefined,
  });

  /** `valueClass` is that of the whole list, so that its numbers have one type. */
  function convert(value: unknown, valueClass = classOf(value)): NativeValue {
    if (value === undefined) throw new ValueError(`${subject} is a list that holds undefined.`);
    if (Array.isArray(value) && declared?.column.kind !== 'array' && declared?.column.kind !== 'json') {
      const nested = value.some(Array.isArray);
      return Array.from(value, (item) => (nested ? row(item) : convert(item, valueClass)));
    }
    if (declared) return typed(declared, value);
    if (value === null) return { value, type: { kind: 'string' } };
    return valueClass === 'object' || classOf(value) === 'object'
      ? convertObject(value as object)
      : typed(scalarType(valueClass === 'null' ? 'string' : valueClass), value);
  }

  const row = (item: unknown): NativeValue =>
    Array.isArray(item) ? Array.from(item, (each) => convert(each)) : convert(item);

  function convertObject(value: object): NativeValue {
    if (value instanceof Reference && !value.target) return id(Reference.mappingOf(value)!.target, value.key);
    const entity = value instanceof Reference ? value.target! : value;
    const type = typeof entity === 'object' ? core.typeOf(entity) : undefined;
    if (type) return id(type, keyOfEntity(type, entity));
    const converter = core.runtime.metamodel.converterOf(value);
    if (converter) return typed(core.runtime.metamodel.basicType(converter), value);
    throw new ValueError(
      `${subject} is ${describeValue(value)}, whose type is not known. Give setParameter() its type.`,
    );
  }

  function id({ name: entity, id: { columns } }: EntityType, key: ReturnType<typeof keyOfEntity>): NativeValue {
    if (key === undefined)
      throw new TransientReferenceError(
        `${subject} is a new ${entity}, which has no id yet. Persist it and flush first.`,
      );
    const parts = valuesOfKey(columns, key).map((value, i) => ({ value, type: columns[i]!.type }));
    return parts.length === 1 ? parts[0]! : parts;
  }

  return convert(values.get(name));
}
