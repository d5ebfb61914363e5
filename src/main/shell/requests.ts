import { app, clipboard } from 'electron';
import { TEXTS, type Texts } from '../../languages/texts';
import type { Language } from '../../shared/language';
import { CaseFileError } from '../cases/errors';
import { explainLibraryError } from '../library/errors';
import { titled } from '../library/names';
import { decideRepair, listRepairs } from '../suite/repairs';
import { printBugReport } from '../suite/report/bug-report';
import { chooseFile, chooseFolder, copyContent, dragOut, openWithSystem, showInFolder } from './desktop';
import { RequestProblem } from './problem';
import type { Services } from './services';
import type { Handlers } from './window/ipc';

const CASE_EXTENSIONS = ['xlsx', 'csv', 'tsv', 'feature', 'md', 'txt', 'xls'];

/** What each request of the window does. */
export function requestHandlers(services: Services, onSettingsChange: () => void): Handlers {
  const { window, settings, session, library, runner, browser, pane, demo } = services;
  const texts = (): Texts['shell'] => TEXTS[settings.language].shell;
  return {
    getState: () => services.state(),

    send: ({ text, ...how }) => session.send(text, how),
    stop: () => session.stop(),
    suggest: ({ text }) => session.suggest(text),
    submitForm: (answer) => session.submitForm(answer),
    edit: (edit) => session.edit(edit),
    outlineStep: ({ stepId }) => session.outlineStep(stepId),
    setCapturing: ({ on }) => session.setCapturing(on),
    setPointing: ({ on }) => session.setPointing(on),
    startDemo: () => demo.start(),

    browse: (move) => session.browse(move),
    placePage: (bounds) => pane.place(bounds),
    async selectTab({ id }) {
      browser.selectTab(id);
      const page = await browser.pageOf(id);
      if (page) await session.selectTab(page);
    },
    async closeTab({ id }) {
      const page = await browser.pageOf(id);
      // A tab whose first page has not come yet is unknown to the recording.
      if (page) await session.closeTab(page);
      else browser.closeTab(id);
    },

    dragScript: ({ name }) => dragOut(window, library.scriptPath(name)),
    showScript: ({ name }) => showInFolder(library.scriptPath(name)),
    copyScript: ({ name }) => copyContent(library.scriptPath(name)),
    copyText: ({ text }) => clipboard.writeText(text),
    async openReport({ path }) {
      if (!library.isReport(path)) throw new RequestProblem('fileGone');
      await openWithSystem(path);
    },

    searchLibrary: (filter) => library.filter(filter),
    tickTests: ({ names }) => (session.runs.ticked = names),
    changeTags: ({ names, ...change }) => library.changeTags(names, change),
    renameTest: ({ name, to }) => library.rename(name, to),
    deleteTest: ({ name }) => library.remove(name),
    async exportTests({ names }) {
      const parent = await chooseFolder(window, texts().chooseExportFolder, settings.workspace);
      return parent && library.exportProject(names, parent);
    },
    replayFile: ({ fileName, bytes }) => session.replayFile(fileName, bytes),

    stopRun: () => session.runs.stop(),
    async readResult({ name }) {
      const result = await library.lastResult(name);
      const entry = library.filter({ query: name }).entries.find((found) => found.name === name);
      return {
        entry,
        result,
        bugReport: result && printBugReport(titled(name, entry?.title), result, settings.language),
      };
    },
    listRepairs: () => listRepairs(library, settings.language),
    decideRepair: (decision) => decideRepair(library, decision, app.getVersion()),
    async changeEnvironment(change) {
      await library.changeEnvironment(change);
      // A deleted one stays chosen, or the next run would go to the recorded site unasked.
      if (change.environment && change.name === settings.view().environment)
        await settings.change({ environment: change.environment.name }).finally(onSettingsChange);
    },

    chooseCases: () => chooseFile(window, texts().chooseCases, CASE_EXTENSIONS),
    async sampleCases() {
      const { language } = settings;
      const url = await demo.start();
      return { file: await services.copySampleCases(), url: language === 'en' ? url : `${url}?lang=${language}` };
    },
    readCases: (which) => session.imports.cases(which),
    correctColumns: ({ roles }) => session.imports.correctColumns(roles),
    answerLines: (answer) => session.helping.answerAtOnce(answer),
    forgetAnswers: ({ index }) => session.helping.forgetAnswers(index),
    stopImport: () => session.imports.stop(),
    async saveCaseResults() {
      const file = await session.imports.job?.saveResults();
      if (file) showInFolder(file);
    },

    prepareScript: ({ name }) => services.prepareScript(name),
    startScript: (answer) => runner.start(answer),
    stopScript: () => runner.stop(),
    closeScript: () => runner.close(),

    changeSettings: (changes) => settings.change(changes).finally(onSettingsChange),
    async chooseWorkspace() {
      const workspace = await chooseFolder(window, texts().chooseWorkspace, settings.workspace);
      if (!workspace) return;
      await Promise.all([session.runs.stop(), session.imports.stop()]);
      await settings.change({ workspace }).finally(onSettingsChange);
      await session.imports.close();
    },
  };
}

export function explainRequestError(error: unknown, language: Language): string {
  if (error instanceof CaseFileError) return error.message;
  return error instanceof RequestProblem
    ? TEXTS[language].shell.problems[error.reason]
    : explainLibraryError(error, language);
}
