import type { BrowserContext, Request } from 'playwright-core';
import { maskSecrets } from '../../shared/mask';
import type { TestResult } from '../../shared/results';

/** The latest are kept, as they are nearest to the failure. */
const MOST_KEPT = 20;
const LONGEST_LINE = 400;
/** A query may hold a token that nobody has called a secret. */
const QUERY = /(https?:\/\/[^\s?#]*)[?#][^\s'")]*/g;

/** What went wrong behind the page, for the developer who gets the bug report. */
export class PageProblems {
  readonly #errors = new Set<string>();
  readonly #requests = new Set<string>();

  watch(context: BrowserContext): void {
    const note = (lines: Set<string>, line: string): void => {
      lines.delete(line);
      lines.add(line);
      if (lines.size > MOST_KEPT) lines.delete(lines.values().next().value ?? '');
    };
    const noteRequest = (request: Request, problem: string): void => {
      if (!request.url().endsWith('/favicon.ico'))
        note(this.#requests, `${request.method()} ${request.url()} → ${problem}`);
    };
    context.on('console', (message) => {
      // The browser says this of each failed request, without naming it.
      if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
        note(this.#errors, message.text());
    });
    context.on('weberror', (error) => note(this.#errors, String(error.error())));
    context.on('response', (response) => {
      if (response.status() >= 400) noteRequest(response.request(), String(response.status()));
    });
    context.on('requestfailed', (request) => {
      const problem = request.failure()?.errorText ?? '';
      // Leaving a page cancels its requests.
      if (problem !== 'net::ERR_ABORTED') noteRequest(request, problem);
    });
  }

  worded(secrets: string[]): Pick<TestResult, 'consoleErrors' | 'failedRequests'> {
    const shown = (lines: Set<string>): string[] => [
      ...new Set([...lines].map((line) => maskSecrets(line, secrets).replace(QUERY, '$1?…').slice(0, LONGEST_LINE))),
    ];
    return { consoleErrors: shown(this.#errors), failedRequests: shown(this.#requests) };
  }
}
