import { dirname, relative } from 'node:path';
import { flattenAttributes } from '@dormouse/core/internal';
import type { Attribute, BasicType, EmbeddedMapping, EntityType, Metamodel, ValueMapping } from '@dormouse/core/spi';
import { typeScriptType } from '@dormouse/schema/internal';
import type { Exports } from '../project/load-modules.js';

interface Owned {
  readonly owner: EntityType;
  readonly attribute: Attribute;
}

/** How a declaration file spells the types of a mapping. Each is whole in itself, so the file needs no imports. */
export class TypeNames {
  readonly #library: string;
  readonly #classes = new Map<unknown, string>();
  /** The attribute behind each basic type and embeddable. */
  readonly #attributes = new Map<BasicType | EmbeddedMapping, Owned>();
  /** The classes that were needed, and that no module exports. */
  readonly unexported = new Set<string>();

  constructor(metamodel: Metamodel, modules: ReadonlyMap<string, Exports>, output: string, library: string) {
    this.#library = library;
    for (const [path, exports] of modules) {
      const module = relative(dirname(output), path)
        .replaceAll('\\', '/')
        .replace(/\.([cm]?)tsx?$/, '.$1js');
      for (const [name, value] of Object.entries(exports)) {
        if (typeof value !== 'function' || this.#classes.has(value)) continue;
        this.#classes.set(value, `import('${module.startsWith('.') ? module : `./${module}`}').${name}`);
      }
    }
    for (const owner of metamodel.entities) {
      for (const attribute of flattenAttributes(owner.attributes)) {
        const { mapping } = attribute;
        const key = mapping.kind === 'basic' ? mapping.type : mapping.kind === 'embedded' ? mapping : undefined;
        if (key && !this.#attributes.has(key)) this.#attributes.set(key, { owner, attribute });
      }
    }
  }

  ofLibrary(name: string): string {
    return `import('${this.#library}').${name}`;
  }

  /** Plain objects have no class. */
  ofClass(type: { readonly name: string } | undefined): string {
    if (!type) return 'Record<string, unknown>';
    if (!this.#classes.has(type)) this.unexported.add(type.name);
    return this.#classes.get(type) ?? 'unknown';
  }

  /** An enum, JSON or a converted value has the type of its field, which says more than its mapping. */
  ofBasic(type: BasicType): string {
    const { kind } = type.column;
    if (type.converted || kind === 'json' || kind === 'array') {
      const field = this.#ofField(this.#attributes.get(type));
      if (field) return field;
    }
    if (type.constants) return [...type.constants.values()].map((value) => JSON.stringify(value)).join(' | ');
    if (type.element) return `(${this.ofBasic(type.element)})[]`;
    return type.converted || kind === 'array' ? 'unknown' : typeScriptType(kind);
  }

  ofValue(mapping: ValueMapping): string {
    switch (mapping.kind) {
      case 'basic':
        return this.ofBasic(mapping.type);
      case 'embedded':
        return (
          this.#classes.get(mapping.class) ??
          this.#ofField(this.#attributes.get(mapping)) ??
          (mapping.userType ? 'unknown' : 'object')
        );
      case 'to-one':
        return this.ofClass(mapping.target.class);
      case 'any':
        return [...new Set([...mapping.branches.values()].map((branch) => this.ofValue(branch)))].join(' | ');
    }
  }

  isNullable(type: BasicType): boolean {
    const { mapping } = this.#attributes.get(type)?.attribute ?? {};
    return mapping?.kind === 'basic' && mapping.column.nullable;
  }

  #ofField(owned: Owned | undefined): string | undefined {
    if (owned?.attribute.property === undefined) return undefined;
    const { owner, attribute } = owned;
    const holder = attribute.parent
      ? this.#ofField({ owner, attribute: attribute.parent })
      : this.#classes.get(owner.class);
    if (!holder || attribute.parent?.mapping.userType) return undefined;
    const field = `${holder}[${JSON.stringify(attribute.property)}]`;
    const isLazy = attribute.mapping.kind === 'basic' && attribute.mapping.column.lazy;
    return `Exclude<${isLazy ? `ReturnType<${field}['get']>` : field}, null | undefined>`;
  }
}
