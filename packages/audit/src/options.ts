import { type AttributeDefinition, type EntityToken, MappingError } from '@dormouse/core';
import { checkOptionNames } from '@dormouse/session/internal';

export interface AuditedEntity {
  readonly entity: EntityToken<unknown>;
  /** Attributes to leave out of the history, with dotted paths into embeddables. */
  readonly exclude?: readonly string[] | undefined;
}

export type RevisionData = Readonly<Record<string, unknown>>;

export interface RevisionOptions {
  /** `audit_revision` by default. */
  readonly table?: string | undefined;
  /** What else each revision records, such as `{ author: column('string') }`. */
  readonly attributes?: Readonly<Record<string, AttributeDefinition>> | undefined;
  /** Gives their values, as a transaction with audited changes commits. */
  readonly data?: (() => RevisionData | Promise<RevisionData>) | undefined;
}

export interface AuditOptions {
  /** An entity is audited with all of its subclasses. */
  readonly entities: readonly (EntityToken<unknown> | AuditedEntity)[];
  readonly revision?: RevisionOptions | undefined;
  /** Ends the name of each history table; `_audit` by default. */
  readonly tableSuffix?: string | undefined;
}

export const auditedEntities = ({ entities }: AuditOptions): AuditedEntity[] =>
  entities.map((item) => (typeof item === 'object' && item !== null && 'entity' in item ? item : { entity: item }));

export function checkOptions(options: AuditOptions): void {
  if (!Array.isArray(options?.entities))
    throw new MappingError('auditPlugin needs the entities to audit, as in auditPlugin({ entities: [Album] }).');
  checkOptionNames('auditPlugin', options, ['entities', 'revision', 'tableSuffix']);
  checkOptionNames("auditPlugin's 'revision'", options.revision ?? {}, ['table', 'attributes', 'data']);
  for (const item of auditedEntities(options)) checkOptionNames('An audited entity', item, ['entity', 'exclude']);
  for (const [name, attribute] of Object.entries(options.revision?.attributes ?? {})) {
    if (name === 'number' || name === 'timestamp')
      throw new MappingError(`Every revision has a '${name}' of its own. Give the attribute another name.`);
    if (attribute?.kind !== 'column')
      throw new MappingError(`The revision's '${name}' must be a plain column, as in column('string').`);
  }
}
