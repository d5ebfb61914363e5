// The command line. It needs neither Electron nor a display, and loads nothing until it is known to be meant.

const COMMANDS = ['list', 'run', 'cases', 'export', 'import', 'results', 'help'];
const OWN_FLAGS = /^(?:--help|-h|--version|-V|--json|--workspace(?:=.*)?)$/;

/** Flags alone, such as `--lang` and `--user-data-dir`, are for the window. */
export const isCommand = (args: string[]): boolean =>
  args.some((arg, at) => COMMANDS.includes(arg) || OWN_FLAGS.test(arg) || (at === 0 && !arg.startsWith('-')));

/** Gives the exit code. */
export const runCommand = async (args: string[]): Promise<number> => (await import('./program')).runProgram(args);
