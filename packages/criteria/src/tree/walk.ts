import { QueryError } from '@dormouse/core';
import type { Metamodel } from '@dormouse/core/spi';
import type { Select, Statement } from '@dormouse/query/internal';
import { type Noting, noteExpression, noteSelect } from './common-nodes.js';
import { type Bound, type Deferred, DRAFT_ALIAS, type Node, type Restrictable, restrictable } from './draft.js';
import { checkExtent, flatten } from './limits.js';
import { Scope } from './scope.js';
import { Structure } from './structure.js';

const FINAL_ALIAS = '@';

const [OBJECT, LIST, END, ALIAS, VALUE, LITERAL] = Array.from({ length: 6 }, () => Symbol());

const PARAMETER_NAMES: string[] = [];

function parameterName(number: number): string {
  PARAMETER_NAMES[number] ??= `$${number + 1}`;
  return PARAMETER_NAMES[number];
}

export interface Setting {
  readonly metamodel: Metamodel;
  /** The parameter names that the tree has, or is joined with. */
  readonly taken: readonly string[];
  /** The statement that the draft becomes a part of. Its aliases stay as they are. */
  readonly around: Statement | undefined;
}

/**
 * One walk over a draft. It numbers aliases and values in the order in which it meets them, so drafts of one structure
 * get one key. The tree is only needed when that key is new, and so it is only copied on request.
 */
export class Walk implements Noting {
  readonly values = new Map<string, unknown>();
  readonly #setting: Setting;
  readonly #copies: boolean;
  readonly #aliases: string[] = [];
  readonly #declared: string[] = [];
  #structure = Structure.empty();
  #parameters = 0;
  #depth = 0;
  #nodes = 0;
  #scope: Scope | undefined;
  /** The names of the values met so far in the clauses of a grouped or distinct select. */
  #shared: Map<unknown, string> | undefined;

  constructor(setting: Setting, copies: boolean) {
    this.#setting = setting;
    this.#copies = copies;
  }

  get key(): string {
    return this.#structure.key;
  }

  /** Gives the finished tree, if this walk copies. */
  run<T>(draft: T): T {
    const tree = this.part(draft) as T;
    if (this.#copies && this.#aliases.some((alias) => !this.#declared.includes(alias)))
      throw new QueryError('The query uses a root or a join of another query, which is not around it.');
    return tree;
  }

  note<T>(token: T): T {
    this.#structure = this.#structure.followedBy(token);
    return token;
  }

  part(part: unknown): unknown {
    if (typeof part !== 'object' || part === null) return this.note(part);
    checkExtent(++this.#depth, ++this.#nodes);
    const finished = Array.isArray(part) ? this.#list(part) : this.#node(part as Node);
    this.#depth--;
    return finished;
  }

  #node(node: Node | Statement | Bound | Deferred): unknown {
    if (!this.#copies && noteExpression(this, node as Node)) return undefined;
    switch (node.kind) {
      case 'bound':
        return this.#bind(node.value);
      case 'deferred':
        this.#scope ??= new Scope(this.#setting.metamodel, restrictable(this.#setting.around!));
        return this.part(node.expand(this.#scope));
      case 'literal':
        this.note(LITERAL);
        this.note(JSON.stringify(node, (_, value) => (typeof value === 'bigint' ? String(value) : value)));
        return node;
      case 'and':
      case 'or': {
        const chained = (operand: Node): boolean => operand.kind === node.kind;
        if (!node.operands.some(chained)) return this.#fields(node, undefined);
        const operands = flatten(node.operands, (each) => (chained(each) ? (each as typeof node).operands : undefined));
        return this.#node({ kind: node.kind, operands });
      }
      case 'select':
      case 'update':
      case 'delete':
        return this.#statement(node);
      default:
        return this.#fields(node, undefined);
    }
  }

  #list(items: readonly unknown[]): unknown {
    const copy: unknown[] | undefined = this.#copies ? [] : undefined;
    this.note(LIST);
    for (const item of items) {
      const finished = this.part(item);
      copy?.push(finished);
    }
    this.note(END);
    return copy;
  }

  #statement(node: Restrictable): unknown {
    const scope = this.#scope;
    const shared = this.#shared;
    this.#scope = new Scope(this.#setting.metamodel, node, scope);
    const { groupBy, distinct } = node as Select;
    // A database tells that a grouped or sorted expression is a selected one by its text, placeholders included.
    const sharing = groupBy || distinct ? (shared ?? new Map()) : undefined;
    const noted = !this.#copies && node.kind === 'select' && noteSelect(this, node);
    const copy = noted ? undefined : this.#fields(node, sharing);
    this.#scope = scope;
    this.#shared = shared;
    return copy;
  }

  #fields(node: object, shared: Map<unknown, string> | undefined): unknown {
    const copy: Record<string, unknown> | undefined = this.#copies ? {} : undefined;
    this.note(OBJECT);
    for (const name in node) {
      const field = (node as Record<string, unknown>)[name];
      if (field === undefined) continue;
      if (shared) this.#shared = name === 'where' || name === 'from' ? undefined : shared;
      const finished = this.field(this.note(name), field);
      if (copy) copy[name] = finished;
    }
    this.note(END);
    return copy;
  }

  field(name: string, field: unknown): unknown {
    if (name === 'kind' || name === 'entity' || name === 'class' || name === 'collection') return this.note(field);
    const first = (name === 'name' || name === 'alias') && typeof field === 'string' ? field[0] : undefined;
    const renamed = first === DRAFT_ALIAS || (first === FINAL_ALIAS && !this.#setting.around);
    return renamed ? this.#alias(field as string, name === 'alias') : this.part(field);
  }

  #alias(alias: string, declares: boolean): string | undefined {
    this.note(ALIAS);
    const number = this.note(this.#aliases.indexOf(alias) + 1 || this.#aliases.push(alias));
    if (!this.#copies) return undefined;
    if (declares) this.#declared.push(alias);
    return `${FINAL_ALIAS}${this.#setting.around ? 'r' : ''}${number}`;
  }

  #bind(value: unknown): Node {
    let name = this.#shared?.get(value);
    if (name === undefined) {
      do name = parameterName(this.#parameters++);
      while (this.#setting.taken.includes(name));
      this.values.set(name, value);
      this.#shared?.set(value, name);
    }
    this.note(VALUE);
    return { kind: 'parameter', name: this.note(name) };
  }
}
