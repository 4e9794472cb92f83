// Reads a package's declaration files into a text that changes when its public API does.
import { posix } from 'node:path';
import { parseSync } from 'oxc-parser';

const nameOf = (node) => node.name ?? node.value;
const isRelative = (specifier) => specifier.startsWith('.');
const isPrivate = (member) => member.accessibility === 'private' || member.key?.type === 'PrivateIdentifier';

/** A member under one of our own symbols, which only `/internal` exports. */
const isUnderSymbol = (member) => member.computed && member.key?.type === 'Identifier';

function* descendants(node, skips) {
  if (skips?.(node)) return;
  if (node.type) yield node;
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* descendants(child, skips);
}

/** A declaration's text without its comments and private members. A private constructor stays, as it forbids `new`. */
function print(node, code, comments) {
  const hidden = [...descendants(node)].filter((each) => isPrivate(each) && each.kind !== 'constructor');
  const cuts = [...comments, ...hidden].filter(({ start, end }) => start >= node.start && end <= node.end);
  let text = '';
  let at = node.start;
  for (const { start, end } of cuts.sort((a, b) => a.start - b.start)) {
    text += code.slice(at, Math.max(at, start));
    at = Math.max(at, end);
  }
  return (text + code.slice(at, node.end)).replace(/\s*\n/g, '\n').replace(/^declare /, '');
}

/** Where a reference to a type or a value is kept, by the kind of node. */
const REFERENCES = {
  TSTypeReference: 'typeName',
  TSTypeQuery: 'exprName',
  TSInterfaceHeritage: 'expression',
  TSClassImplements: 'expression',
  ClassDeclaration: 'superClass',
};

/** What a declaration mentions: `{ name }` in its own file, or `{ from, name }` for an `import(…)` type. */
function referencesOf(declaration) {
  const first = (name) => (name.left || name.object ? first(name.left ?? name.object) : name.name);
  return [...descendants(declaration, isUnderSymbol)].flatMap((node) => {
    if (node.type === 'TSImportType')
      return { from: node.source.value, name: node.qualifier ? first(node.qualifier) : '*' };
    const name = node.computed ? node.key : node[REFERENCES[node.type]];
    return name ? { name: first(name) } : [];
  });
}

/** A file's declarations, and its imports and exports as links: `{ from?, name }`. */
function readModule(path, code) {
  const { program, comments, errors } = parseSync(path, code);
  if (errors.length > 0) throw new Error(`${path} does not parse: ${errors[0].message}`);
  const module = { declarations: new Map(), imports: new Map(), exports: new Map(), stars: [] };
  for (const statement of program.body) {
    const from = statement.source?.value;
    if (statement.type === 'ImportDeclaration') {
      for (const { type, local, imported } of statement.specifiers) {
        const name = imported ? nameOf(imported) : type === 'ImportDefaultSpecifier' ? 'default' : '*';
        module.imports.set(local.name, { from, name });
      }
    } else if (statement.type === 'ExportAllDeclaration') {
      if (statement.exported) module.exports.set(nameOf(statement.exported), { from, name: '*' });
      else module.stars.push(from);
    } else {
      for (const { exported, local, exportKind } of statement.specifiers ?? []) {
        const typeOnly = exportKind === 'type' || statement.exportKind === 'type';
        module.exports.set(nameOf(exported), { from, name: nameOf(local), typeOnly });
      }
      const node = statement.declaration ?? statement;
      for (const { id } of (node.declarations ?? [node]).filter((each) => each.id)) {
        const name = nameOf(id);
        const declared = module.declarations.get(name) ?? { name, texts: [], references: [] };
        declared.texts.push(print(node, code, comments));
        declared.references.push(...referencesOf(node));
        module.declarations.set(name, declared);
        if (statement.declaration) module.exports.set(name, { name });
      }
    }
  }
  return module;
}

/**
 * For each entry point but `/internal`, the names that it exports, their declarations, and those that they mention without exporting
 * them. Each declaration is written once. `read` gives the text of a file by its path in the package.
 */
export function apiReport({ name, exports }, read) {
  const modules = new Map();
  const moduleAt = (path) => modules.get(path) ?? modules.set(path, readModule(path, read(path))).get(path);
  const fileOf = (path, from) => posix.join(posix.dirname(path), from).replace(/\.js$/, '.d.ts');

  /** Follows a link to `{ path, declared }`, to `{ path }` for a whole module, or to `{ from, name }` in another package. */
  function follow(path, link) {
    if (link.from === undefined) {
      const { declarations, imports } = moduleAt(path);
      if (declarations.has(link.name)) return { path, declared: declarations.get(link.name) };
      return imports.has(link.name) ? follow(path, imports.get(link.name)) : undefined;
    }
    if (!isRelative(link.from)) return link;
    const file = fileOf(path, link.from);
    if (link.name === '*') return { path: file };
    const target = exportsOf(file).find((each) => each.exported === link.name);
    if (!target) throw new Error(`${name}: ${path} needs ${link.name}, which ${file} does not declare.`);
    return follow(target.path, target.link);
  }

  function exportsOf(path) {
    const { exports, stars } = moduleAt(path);
    return [
      ...[...exports].map(([exported, link]) => ({ exported, path, link })),
      ...stars.flatMap((from) =>
        isRelative(from) ? exportsOf(fileOf(path, from)) : { exported: '*', path, link: { from, name: '*' } },
      ),
    ];
  }

  /** The exports of a file, with the members of its namespaces as `namespace.member`. */
  function listed(file, prefix = '') {
    return exportsOf(file).flatMap(({ exported, path, link }) => {
      const target = follow(path, link);
      if (target.path && !target.declared) return listed(target.path, `${prefix}${exported}.`);
      const origin = target.from ? ` from '${target.from}'` : '';
      const own = target.declared?.name ?? target.name;
      const line = `${prefix}${exported}${own === exported ? '' : ` = ${own}`}${link.typeOnly ? ' (type)' : ''}${origin}`;
      return { ...target, line };
    });
  }

  const written = new Set();
  const unwritten = (target) => target?.declared && !written.has(target.declared) && written.add(target.declared);
  const block = (title, language, lines) =>
    lines.length > 0 ? [title, `\`\`\`${language}\n${lines.join('\n')}\n\`\`\``] : [];
  const byName = (a, b) => (a.declared.name < b.declared.name ? -1 : Number(a.declared.name > b.declared.name));
  const textsOf = (targets) => targets.toSorted(byName).flatMap(({ declared }) => declared.texts);

  const entries = Object.entries(exports)
    .filter(([subpath]) => subpath !== './internal')
    .map(([subpath, { types }]) => {
      const targets = listed(posix.normalize(types));
      return { subpath, targets, own: targets.filter(unwritten) };
    });
  const sections = entries.flatMap(({ subpath, targets, own }) => {
    const reached = [...own];
    for (const { path, declared } of reached)
      reached.push(...declared.references.map((link) => follow(path, link)).filter(unwritten));
    return [
      ...block(`## ${name}${subpath.slice(1)}`, 'text', targets.map(({ line }) => line).sort()),
      ...block('### Declarations', 'ts', textsOf(own)),
      ...block('### Mentioned, and not exported', 'ts', textsOf(reached.slice(own.length))),
    ];
  });
  return `${[`# ${name}`, 'Written by `npm run api`.', ...sections].join('\n\n')}\n`;
}
