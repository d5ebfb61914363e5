import { z } from 'zod';
import { editSchema } from './edit';
import { environmentSchema } from './environment';
import { CASE_STATUSES, type CaseView } from './importing';
import { languageSchema } from './language';
import type { RepairView, TestResult } from './results';
import type { AppState, LibraryEntry } from './state';
import { STATUSES } from './statuses';
import { COLUMN_ROLES } from './test-case';

const nothing = z.undefined();
const named = z.object({ name: z.string() });
/** Without `values`, the form was cancelled. */
const formAnswer = z.object({ values: z.record(z.string(), z.string()).optional(), remember: z.boolean() });

const filterSchema = z.object({
  query: z.string(),
  tag: z.string().optional(),
  /** `none` is a test that has never run. */
  result: z.enum([...STATUSES, 'none']).optional(),
});
export type Filter = z.infer<typeof filterSchema>;

/** The start form's switches. They also count for a start in plain words or by a bare address. */
const startFormSchema = z.object({
  record: z.boolean(),
  capture: z.boolean().optional(),
  phone: z.boolean().optional(),
  login: z.string().optional(),
});
export type StartForm = z.infer<typeof startFormSchema>;

/** Everything the window may ask of the main process, with the schema of its argument. */
export const requestSchemas = {
  getState: nothing,

  /** A chat message. Buttons that stand for a command send that command, whose language says nothing. */
  send: z.object({ text: z.string(), isButton: z.boolean().optional(), form: startFormSchema.optional() }),
  stop: nothing,
  suggest: z.object({ text: z.string() }),
  submitForm: formAnswer,
  edit: editSchema,
  /** Outlines a step's element in the page, or nothing. */
  outlineStep: z.object({ stepId: z.string().optional() }),
  setCapturing: z.object({ on: z.boolean() }),
  setPointing: z.object({ on: z.boolean() }),
  /** Serves the demo shop and gives its address. */
  startDemo: nothing,

  /** Where the page goes in the window. `null` hides it, since it would cover a dialog or a menu. */
  placePage: z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number() }).nullable(),
  /** Back, reload and the address field. */
  browse: z.discriminatedUnion('type', [
    z.object({ type: z.enum(['back', 'reload']) }),
    z.object({ type: z.literal('goto'), url: z.string() }),
  ]),
  selectTab: z.object({ id: z.int() }),
  closeTab: z.object({ id: z.int() }),

  dragScript: named,
  showScript: named,
  /** Copies the script's source. */
  copyScript: named,
  copyText: z.object({ text: z.string() }),
  openReport: z.object({ path: z.string() }),

  searchLibrary: filterSchema,
  /** The tests that "run the ticked tests" means. */
  tickTests: z.object({ names: z.array(z.string()) }),
  changeTags: z.object({ names: z.array(z.string()), add: z.array(z.string()), remove: z.array(z.string()) }),
  renameTest: z.object({ name: z.string(), to: z.string() }),
  deleteTest: named,
  /** Asks for a folder and writes a Playwright Test project there. */
  exportTests: z.object({ names: z.array(z.string()).min(1) }),
  /** A record that was dropped on the window. */
  replayFile: z.object({ fileName: z.string(), bytes: z.instanceof(Uint8Array) }),

  stopRun: nothing,
  readResult: named,
  listRepairs: nothing,
  decideRepair: z.object({ name: z.string(), stepId: z.string(), accept: z.boolean() }),
  /** Puts `environment` in the place of the one called `name`. Either may be missing. */
  changeEnvironment: z.object({ name: z.string().optional(), environment: environmentSchema.optional() }),

  /** Asks for a file of test cases, and gives its path. */
  chooseCases: nothing,
  /** Serves the demo shop, and gives its address and the path of its sheet. */
  sampleCases: nothing,
  readCases: z.object({ status: z.enum(CASE_STATUSES).optional(), page: z.int().min(0) }),
  correctColumns: z.object({ roles: z.array(z.array(z.enum(COLUMN_ROLES))) }),
  /** The lines hold or are left out, or stand for a saved login. Without `keys`, all notes are confirmed. */
  answerLines: z.object({ keys: z.array(z.string()).optional(), login: z.string().optional() }),
  forgetAnswers: z.object({ index: z.int() }),
  stopImport: nothing,
  /** Writes the copy of the sheet, and shows it in its folder. */
  saveCaseResults: nothing,

  /** Opens the panel that checks a script file, at its form. Nothing starts before `startScript`. */
  prepareScript: named,
  startScript: formAnswer,
  stopScript: nothing,
  closeScript: nothing,

  changeSettings: z.object({
    language: z.union([languageSchema, z.literal('system')]).optional(),
    theme: z.enum(['system', 'light', 'dark']).optional(),
    environment: z.string().optional(),
    retriesFailed: z.boolean().optional(),
    claudeModel: z.string().optional(),
    claudeAddress: z.string().optional(),
    /** An empty key removes the stored one. */
    claudeKey: z.string().optional(),
  }),
  chooseWorkspace: nothing,
};

export type RequestName = keyof typeof requestSchemas;
export type RequestOf<Name extends RequestName> = z.infer<(typeof requestSchemas)[Name]>;

interface Answers {
  getState: AppState;
  suggest: string[];
  startDemo: string;
  /** The best hundred, and the names of all that fit. */
  searchLibrary: { entries: LibraryEntry[]; names: string[] };
  readResult: { entry?: LibraryEntry; result?: TestResult; bugReport?: string };
  listRepairs: RepairView[];
  /** The project's folder, or nothing when the tester cancelled. */
  exportTests: string | undefined;
  chooseCases: string | undefined;
  sampleCases: { file: string; url: string };
  readCases: { cases: CaseView[]; from: number; total: number };
}
export type AnswerOf<Name extends RequestName> = Name extends keyof Answers ? Answers[Name] : undefined;

/** `problem` is a sentence for the tester, in the window's language. */
export type Result<Value> = { ok: true; value: Value } | { ok: false; problem: string };

/** What the native menu, its shortcuts and a second copy of the app ask the window to do. */
export type MenuCommand = 'settings' | 'focusMessage' | 'focusAddress' | 'library' | 'alreadyOpen';

/** The preload's whole surface, as `window.autoE2E`. */
export interface Bridge {
  request: <Name extends RequestName>(name: Name, argument: RequestOf<Name>) => Promise<Result<AnswerOf<Name>>>;
  /** Where a dropped file lies. Empty for one that is not on disk. */
  pathOf: (file: File) => string;
  onState: (listener: (changed: Partial<AppState>) => void) => void;
  onMenu: (listener: (command: MenuCommand) => void) => void;
}
