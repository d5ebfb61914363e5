/** JSON whose strings hold nothing that ends a quotation in some shell, or splits a line in cmd. */
function inertJson(params: Record<string, string>): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(params).replace(/\\["\\]|['‘-‛&|<>^%!\x7f-\x9f\u2028\u2029]/g, (found) =>
    escape(found.slice(-1)),
  );
}

/**
 * Windows PowerShell drops the quotes inside an argument, so the values go by the environment. They are taken out
 * again, also after Ctrl+C, or the next script in that window would run on them. With no values it suits cmd too.
 */
function forPowerShell(script: string, json?: string): string {
  const run = `node "${script.replace(/["“”„$`]/g, '`$&')}"`;
  return json ? `try { $env:AUTO_E2E_PARAMS = '${json}'; ${run} } finally { $env:AUTO_E2E_PARAMS = $null }` : run;
}

function forSh(script: string, json?: string): string {
  const file = /^[\w/.:-]+$/.test(script) ? script : `'${script.replaceAll("'", "'\\''")}'`;
  return json ? `node ${file} '${json}'` : `node ${file}`;
}

/** The line that runs a script on these values, for the usual shell of the system. */
export function terminalCommand(
  script: string,
  params: Record<string, string>,
  platform = process.platform,
): { command: string; isForPowerShell: boolean } {
  const json = Object.keys(params).length > 0 ? inertJson(params) : undefined;
  const isForPowerShell = platform === 'win32';
  return { command: (isForPowerShell ? forPowerShell : forSh)(script, json), isForPowerShell };
}
