import fs from 'node:fs';
import path from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { description, name as programName, version } from '../../../package.json';
import { TEXTS } from '../../languages/texts';
import { languageSchema, type Language } from '../../shared/language';
import { CaseFileError } from '../cases/errors';
import { explainDefect, explainLibraryError, LibraryError } from '../library/errors';
import { writeProjectAs } from '../library/export';
import { Library } from '../library/library';
import { hasTag } from '../library/names';
import { Refusal, selectTests } from '../suite/selection';
import type { ImportFlags } from './import';
import type { RunFlags } from './run';
import { plain, print, printJson, tell } from './terminal';
import { findWorkspace } from './workspace';

const WRONG_CALL = 2;
const MOST_WORKERS = 32;

const AFTERWORD = `
With no command, the app's window opens, and flags such as --lang and --user-data-dir go to it.

Exit codes: 0 when all is well, 1 when a test failed or was skipped or a case was not saved, 2 for a wrong call, an
unreadable file or no matching test.`;

const RUN_AFTERWORD = `
A secret such as password is best given as the environment variable AUTO_E2E_SECRET_PASSWORD.

Examples:
  auto-e2e run --tag smoke --env staging --junit results.xml
  auto-e2e run login checkout --base-url http://localhost:3000 email=ann@example.com`;

interface CommonFlags {
  workspace?: string;
  json?: boolean;
  lang?: string;
  tag?: string[];
}

const languageOf = (locale = Intl.DateTimeFormat().resolvedOptions().locale): Language =>
  languageSchema.options.find((language) => locale.toLowerCase().startsWith(language)) ?? 'en';

function readWorkers(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_WORKERS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_WORKERS}.`);
}

const tagOption = (): Option =>
  new Option('--tag <tag>', 'only tests with this tag; repeat it for any of several').argParser(
    (tag, earlier: string[] = []) => [...earlier, tag],
  );

async function list({ json, tag }: CommonFlags, library: Library, language: Language): Promise<number> {
  if (!fs.existsSync(path.dirname(library.folder))) throw new Refusal(TEXTS[language].runs.noTests(library.folder));
  const all = await library.all();
  const entries = all.map(({ entry }) => entry).filter(({ tags }) => tag?.some((one) => hasTag(tags, one)) ?? true);
  if (all.length === 0) tell(plain(TEXTS[language].runs.noTests(library.folder)));
  for (const { entry, defect } of all) if (defect) tell(plain(`${entry.name}: ${explainDefect(defect, language)}`));
  if (tag && entries.length === 0) throw new LibraryError({ is: 'noTag', name: tag.join(', ') });
  const widest = Math.max(...entries.map(({ name }) => name.length));
  const lines = entries.map(({ name, tags, title }) =>
    plain([name.padEnd(widest), tags.join(' '), title && `“${title}”`].filter(Boolean).join('  ')).trim(),
  );
  if (json)
    await printJson({
      tests: entries.map(({ name, title, tags, site, steps, lastResult = null }) => ({
        name,
        title,
        tags,
        site,
        steps,
        lastResult,
      })),
    });
  else if (entries.length > 0) await print(lines.join('\n'));
  return 0;
}

async function exportTests(
  folder: string,
  names: string[],
  { json, tag }: CommonFlags,
  library: Library,
  language: Language,
): Promise<number> {
  const chosen = (await selectTests(library, { names, tags: tag }, language)).map(({ entry }) => entry.name);
  const project = await library.exportProject(chosen, path.resolve(folder), writeProjectAs);
  await (json ? printJson({ tests: chosen.map((name) => ({ name })), folder: project }) : print(plain(project)));
  return 0;
}

/** Reads the arguments, does what they say, and gives the exit code. */
export async function runProgram(args: string[]): Promise<number> {
  let code = 0;
  // Whoever reads the output may stop reading, as `head` does.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const act = async <Flags extends object>(
    command: Command,
    work: (flags: Flags & CommonFlags, library: Library, language: Language) => Promise<number>,
  ): Promise<void> => {
    const flags = command.optsWithGlobals<Flags & CommonFlags>();
    const [workspace, language] = [findWorkspace(flags.workspace), languageOf(flags.lang)];
    const library = new Library({ workspace: () => workspace, language: () => language });
    try {
      code = await work(flags, library, language);
    } catch (error) {
      tell(
        plain(
          error instanceof Refusal || error instanceof CaseFileError
            ? error.message
            : explainLibraryError(error, language),
        ),
      );
      code = WRONG_CALL;
    } finally {
      library.close();
    }
  };

  const program = new Command(programName)
    .description(description)
    .version(version)
    .option('--workspace <folder>', 'the folder that holds auto-e2e/ (default: AUTO_E2E_WORKSPACE, or that of the app)')
    .option('--json', 'print only JSON on standard output')
    .option('--lang <language>', "en or zh, for messages and the report (default: the system's)")
    // The packaged app does not start as root without it.
    .addOption(new Option('--no-sandbox').hideHelp())
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', AFTERWORD)
    .exitOverride();
  program
    .command('list')
    .description('list the saved tests and their tags')
    .addOption(tagOption())
    .action((_flags, command: Command) => act(command, list));
  program
    .command('run')
    .description('run saved tests with nobody watching, and write a report')
    .argument('[names...]', 'the tests (default: all), and name=value for their variables')
    .addOption(tagOption())
    .option('--failed', 'only tests that failed when they last ran')
    .option('--env <name>', 'run in this environment')
    .option('--base-url <url>', 'run on this site in place of the recorded one')
    .option('--data <file>', 'run once for each row of this sheet, whose headings are variables')
    .option('--workers <count>', 'how many tests run side by side', readWorkers, 1)
    .option('--retry', 'try a failed test once more, and mark it as unsteady if it then passes')
    .option('--junit <file>', 'also write the results as JUnit XML')
    .option('--allow-uploads', 'let records upload files that were not chosen on this computer')
    .option('--trust-certificate', "accept the site's certificate even if it is not trusted")
    .addHelpText('after', RUN_AFTERWORD)
    .action((words: string[], _flags, command: Command) =>
      act<RunFlags>(command, async (...rest) => (await import('./run')).runCommand(words, ...rest)),
    );
  program
    .command('cases')
    .description('show the test cases in a file, without trying them')
    .argument('<file>', 'an .xlsx, .csv, .feature or .md file')
    .action((file: string, _flags, command: Command) =>
      act(command, async ({ json }, _library, language) =>
        (await import('./cases')).casesCommand(file, json, language),
      ),
    );
  program
    .command('export')
    .description('write saved tests as a Playwright Test project')
    .argument('<folder>', 'a new or empty folder')
    .argument('[names...]', 'the tests (default: all)')
    .addOption(tagOption())
    .action((folder: string, names: string[], _flags, command: Command) =>
      act(command, (...rest) => exportTests(folder, names, ...rest)),
    );
  program
    .command('import')
    .description('try the test cases of a file on a site, and save those that work as tests')
    .argument('<file>', 'an .xlsx, .csv, .feature or .md file')
    .requiredOption('--url <url>', 'the site, on which each case is really done')
    .option('--assume-preconditions', 'take it that the preconditions hold which no page can show')
    .action((file: string, _flags, command: Command) =>
      act<ImportFlags>(command, async (...rest) => (await import('./import')).importCommand(file, ...rest)),
    );
  program
    .command('results')
    .description('write a copy of an imported file with the latest result of each case')
    .argument('<file>', 'the file of test cases')
    .action((file: string, _flags, command: Command) =>
      act(command, async (...rest) => (await import('./import')).resultsCommand(file, ...rest)),
    );

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    code = error.exitCode === 0 ? 0 : WRONG_CALL;
  }
  return code;
}
