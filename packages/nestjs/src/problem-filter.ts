import { DormouseError } from '@dormouse/core';
import { problemOf } from '@dormouse/http';
import { PROBLEM_TYPE } from '@dormouse/http/internal';
import { type ArgumentsHost, Catch } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';

/** Answers the known errors of Dormouse, and leaves the others to Nest. */
export class ProblemFilter extends BaseExceptionFilter {
  override catch(error: DormouseError, host: ArgumentsHost): void {
    if (host.getType() !== 'http') throw error;
    const problem = problemOf(error);
    const adapter = this.httpAdapterHost!.httpAdapter;
    const response = host.switchToHttp().getResponse<unknown>();
    if (!problem || adapter.isHeadersSent(response)) {
      super.catch(error, host);
      return;
    }
    adapter.setHeader(response, 'content-type', PROBLEM_TYPE);
    adapter.reply(response, JSON.stringify(problem), problem.status);
  }
}

Catch(DormouseError)(ProblemFilter);
