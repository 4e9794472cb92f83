import { type DormouseModules, dormouseModules } from '@dormouse/nestjs/internal';
import { createSessionFactory, type SessionFactoryOptions } from './create-session-factory.js';

export * from '@dormouse/nestjs';

/** Makes the Nest modules of a database and of its repositories, with the usual plugins installed. */
export const DormouseModule: DormouseModules<SessionFactoryOptions> = dormouseModules(createSessionFactory);
