import type { ServerResponse } from 'node:http';
import { droppedSignal, isSuccess, type RunRequest } from '@dormouse/http/internal';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { SSE_METADATA } from '@nestjs/common/constants.js';
import { Reflector } from '@nestjs/core';
import { defer, lastValueFrom, type Observable } from 'rxjs';

/** Under Express the response is Node's own, and under Fastify it holds that. */
type PlatformResponse = ServerResponse & { readonly raw?: ServerResponse };

/** Runs each HTTP handler in a session. Nest sends the result only once that has ended. */
export class SessionInterceptor implements NestInterceptor {
  readonly #run: RunRequest<never>;
  readonly #reflector = new Reflector();

  constructor(run: RunRequest<never>) {
    this.#run = run;
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    // A stream of events has no last value to wait for.
    if (context.getType() !== 'http' || this.#reflector.get(SSE_METADATA, context.getHandler())) return next.handle();
    const http = context.switchToHttp();
    const response = http.getResponse<PlatformResponse>();
    return defer(async () => {
      const dropped = droppedSignal(response.raw ?? response);
      let result: unknown;
      try {
        await this.#run(http.getRequest<never>(), dropped, async () => {
          result = await lastValueFrom(next.handle(), { defaultValue: undefined });
          return isSuccess(response.statusCode);
        });
      } catch (error) {
        if (!dropped.aborted) throw error;
      }
      return result;
    });
  }
}
