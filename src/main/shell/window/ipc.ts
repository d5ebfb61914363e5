import { ipcMain, type WebContents } from 'electron';
import { CHANNELS } from '../../../shared/channels';
import { requestSchemas, type AnswerOf, type RequestName, type RequestOf, type Result } from '../../../shared/ipc';
import { log } from '../log';
import { WINDOW_URL } from './assets';

type Answer<Name extends RequestName> = AnswerOf<Name> extends undefined ? unknown : AnswerOf<Name>;

export type Handlers = {
  [Name in RequestName]: (argument: RequestOf<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

export interface Backend {
  handlers: Handlers;
  /** The sentence for the tester when a handler throws. */
  explain: (error: unknown) => string;
}

const isRequestName = (name: unknown): name is RequestName =>
  typeof name === 'string' && Object.hasOwn(requestSchemas, name);

/** Answers the window's own page and nobody else, and only what the contract allows. */
export function serveRequests(window: WebContents, backend: Promise<Backend>): void {
  ipcMain.handle(CHANNELS.request, async (event, name: unknown, argument: unknown): Promise<Result<unknown>> => {
    const { sender, senderFrame } = event;
    if (sender !== window || senderFrame !== window.mainFrame || !senderFrame.url.startsWith(WINDOW_URL)) {
      throw new Error('Only the window of the app may send requests.');
    }
    if (!isRequestName(name)) throw new Error('There is no such request.');
    const parsed = requestSchemas[name].safeParse(argument);
    if (!parsed.success) throw new Error(`The argument of ${name} is not valid.`);
    const { handlers, explain } = await backend;
    try {
      return { ok: true, value: await handlers[name](parsed.data as never) };
    } catch (error) {
      log.error(`request ${name} failed`, error);
      return { ok: false, problem: explain(error) };
    }
  });
}
