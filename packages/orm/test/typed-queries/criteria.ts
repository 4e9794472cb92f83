import { cb, type Expression, type Root } from '@dormouse/orm';
import type { QuerySource } from '@dormouse/session/internal';
import { Audiobook, Author, Book, Book_, Publisher, session, typeOf } from './model.js';

const one = <T>(query: QuerySource<T>): Promise<T> => session.createQuery(query).getSingleResult();
declare const valueIn: <V>(expression: Expression<V>) => V;
declare const book: Root<Book>;
declare class Line {
  constructor(title: string, pages: number);
  line: string;
}

typeOf(await session.createQuery(cb.from(Book)).getResultList()).is<Book[]>();
typeOf(await one(cb.from(Book, (b, q) => q.where(b.inPrint).orderBy(b.title)))).is<Book>();
typeOf(await one(cb.from(Book, (b, q) => q.select(b.genre)))).is<'novel' | 'poetry'>();
typeOf(await one(cb.from(Book, (b, q) => q.select([b.id, b.published, b.text])))).is<[number, Date | null, string]>();
typeOf(await one(cb.from(Book, (b, q) => q.select({ n: cb.count(), by: { total: cb.sum(b.price) } })))).is<{
  n: number;
  by: { total: string | null };
}>();
typeOf(await one(cb.from(Book, (b, q) => q.select(cb.construct(Line, b.title, b.pages))))).is<Line>();
typeOf(await one(cb.from(Book, (b, q) => q.select(q.join(b.publisher))))).is<Publisher>();
typeOf(await one(cb.from(Book, (b, q) => q.select(q.leftJoin(b.publisher).address.city)))).is<string | null>();
typeOf(await one(cb.from(Book, (b, q) => q.select(q.join(b.authors).born)))).is<Date>();
typeOf(await one(cb.from(Book, (b, q) => q.select(cb.key(q.join(b.stock)))))).is<string>();
typeOf(await one(cb.from(Book, (b, q) => q.select(cb.entry(q.join(b.tags)))))).is<[number, string]>();
typeOf(await one(cb.from(Book, (b, q) => q.select(q.leftJoin(Author, (a) => cb.equal(a.id, b.title)).id)))).is<
  string | null
>();
const totals = cb.from(Book, (b, q) => q.select({ n: cb.count(b.id) }));
typeOf(await one(cb.from(Book, (_, q) => q.select(q.join(totals).n)))).is<number>();
typeOf(await one(cb.union(totals, totals))).is<{ n: number }>();

const tuple = await one(cb.from(Book).select(cb.tuple(book.title, cb.alias(book.pages, 'pages'))));
typeOf(tuple.get(book.title)).is<string>();
typeOf(tuple.get(1)).is<number>();
typeOf(tuple.toArray()).is<[string, number]>();

typeOf(valueIn(cb.lower(book.title))).is<string>();
typeOf(valueIn(cb.length(book.publisher.name))).is<number | null>();
typeOf(valueIn(cb.concat(book.title, '!'))).is<string>();
typeOf(valueIn(cb.concat(book.title, book.publisher.name))).is<string | null>();
typeOf(valueIn(cb.year(book.published))).is<number | null>();
typeOf(valueIn(cb.add(book.pages, 1))).is<number>();
typeOf(valueIn(cb.multiply(book.price, book.pages))).is<string>();
typeOf(valueIn(cb.coalesce(book.publisher.name, 'none'))).is<string>();
typeOf(valueIn(cb.coalesce(book.published, book.published))).is<Date | null>();
typeOf(valueIn(cb.cast(book.pages, 'bigint'))).is<bigint>();
typeOf(valueIn(cb.selectCase().when(book.inPrint, book.pages).otherwise(0))).is<number>();
typeOf(valueIn(cb.treat(book, Audiobook).minutes)).is<number | null>();
typeOf(valueIn(cb.get(book, Book_.publisher.name))).is<string | null>();
typeOf(valueIn(cb.rank().over({ orderBy: [book.pages] }))).is<number>();

cb.equal(book.publisher, 1);
cb.equal(book.publisher, new Publisher());
cb.equal(book.title, cb.parameter('title'));
cb.equal(cb.type(book), Audiobook);
cb.in(book.genre, ['novel']);
cb.in(book.id, cb.parameter<number[]>('ids'));
cb.in(
  cb.row(book.id, book.title),
  cb.from(Publisher, (p, q) => q.select([p.id, p.name])),
);
cb.equal(cb.row(book.id, book.pages), cb.subquery(cb.from(Book, (b, q) => q.select([cb.min(b.id), cb.max(b.pages)]))));
cb.greaterThan(book.pages, cb.all(cb.from(Book, (b, q) => q.select(cb.max(b.pages)))));
cb.greaterThan(book.pages, cb.subquery(cb.from(Book, (b, q) => q.select(cb.avg(b.pages)))));
cb.exists(book.authors, (author) => cb.lessThan(author.born, new Date()));
cb.example(book, new Book(), { exclude: ['pages'] });
cb.update(Book, (b, q) => q.set(b.published, null).set(b.pages, cb.add(b.pages, 1)).set(b.publisher, 1));

// @ts-expect-error
book.titel;
// @ts-expect-error
book.publisher.address.town;
// @ts-expect-error
book.authors.born;
// @ts-expect-error
cb.equal(book.pages, '1');
// @ts-expect-error
cb.equal(book.pages, book.title);
// @ts-expect-error
cb.equal(book.genre, 'drama');
// @ts-expect-error
cb.equal(book.published, null);
// @ts-expect-error
cb.equal(book.publisher, new Author());
// @ts-expect-error
cb.like(book.pages, '1%');
// @ts-expect-error
cb.lower(book.pages);
// @ts-expect-error
cb.in(book.pages, ['1']);
// @ts-expect-error
cb.in(book.title, cb.from(Book).select(book.pages));
// @ts-expect-error
cb.greaterThan(book.title, cb.all(book.stock));
// @ts-expect-error
cb.isMember(1, book.tags);
// @ts-expect-error
cb.size(book.title);
// @ts-expect-error
cb.from(Book).where(book.title);
// @ts-expect-error
cb.from(Book).select(book.authors);
// @ts-expect-error
cb.from(Book).join(book.title);
// @ts-expect-error
cb.construct(Line, book.pages, book.title);
// @ts-expect-error
cb.union(totals, cb.from(Book));
// @ts-expect-error
cb.example(book, { pages: '1' });
// @ts-expect-error
cb.update(Book).set(book.title, null);
// @ts-expect-error
cb.from(Book).select(cb.rank());

const fetched = await one(cb.from(Book, (_, q) => q.fetch('publisher')));
typeOf(fetched.publisher?.value.name).is<string | undefined>();
// @ts-expect-error
fetched.authors.value;
// @ts-expect-error
fetched.publisher?.value.books.value;
// @ts-expect-error
cb.from(Book).fetch('title');
