// Reads the files of sentences. WRITING.md gives their format.
import fs from 'node:fs';
import path from 'node:path';
import { CORPUS, loadViews } from './stored-views';

const ROLES = { t: 'thing', p: 'place', v: 'value', o: 'old', x: 'except', d: 'destination', n: 'name', r: 'remark' };
const MARK = /\{\|\}|\{([tpvoxdnr]):([^{}]+)\}/g;
const ID = String.raw`(?:\d+(?:\.\d+)?|\?)`;
const CONDITION = String.raw`(?:not )?(?:shown(?: ${ID})?|(?:says|visible|checked|enabled|empty|count|atleast|atmost) ${ID}|visible (?:dialog|error|notice|spinner|table)|url|title|page)`;
const STEP = new RegExp(
  `^(?:${[
    `(?:maybe )?(?:click|double|right|hover|scrollto|append|prepend|remove|clear|raise|lower|tick|untick|upload) ${ID}`,
    `variable ${ID}(?: default)?`,
    `(?:set|search|enter) ${ID}(?: as variable(?: default)?)?`,
    `drag ${ID} ${ID}|signin ${ID} ${ID} ${ID}|sort ${ID} (?:asc|desc|any)|press \\S+(?: ${ID})?`,
    'back|forward|reload|goto|pause|closetab|switchtab|screenshot|scroll (?:up|down|top|bottom)',
    `(?:check|false check|wait) ${CONDITION}`,
    `read (?:(?:table|row|column|list|count) )?${ID}|read (?:title|url)`,
    'nothing (?:talk|missing|ambiguous|novalue|beyond)',
  ].join('|')})$`,
);
const NEEDS_VALUE =
  /^(?:set|search|enter|append|prepend|remove|upload|signin|goto|pause)$|^(?:shown|says|count|atleast|atmost|url|title|page)$/;

function readMarks(marked) {
  const spans = [];
  const cuts = [0];
  let removed = 0;
  const text = marked.replace(MARK, (whole, letter, words = '', at) => {
    const start = at - removed;
    removed += whole.length - words.length;
    if (letter) spans.push({ role: ROLES[letter], start, end: start + words.length, text: words });
    else cuts.push(start);
    return words;
  });
  if (/\{[a-z|]:|\{\|/.test(text)) throw new Error('a mark is nested, unknown or not closed');
  return { text, spans, cuts };
}

function readStep(written, view, values) {
  if (!STEP.test(written)) throw new Error(`"${written}" is no step`);
  const words = written.split(' ');
  const flag = (word) => words.includes(word) && words.splice(words.indexOf(word), 1).length > 0;
  const flags = { isFalse: flag('false'), not: flag('not'), optional: flag('maybe'), isDefault: flag('default') };
  const isVariable = flag('as') && flag('variable');
  const [verb, ...rest] = words;
  const isId = (word, at) => /^[\d?]/.test(word) && !(verb === 'press' && at === 0);
  const [how, kind] = rest.filter((word, at) => !isId(word, at));
  const nodes = rest.filter(isId).map((id) => {
    const node = view.nodes.find((other) => other.id === id);
    if (!node && id !== '?') throw new Error(`the view has no ${id}`);
    return node;
  });
  if (NEEDS_VALUE.test(verb === 'check' || verb === 'wait' ? how : verb) && values.length === 0)
    throw new Error(`"${written}" needs a {v:…} in its instruction`);
  return { verb, how, kind, nodes, isVariable, ...flags };
}

function readEntry(line, view, views) {
  const at = line.lastIndexOf(' => ');
  if (at < 0) throw new Error('there is no " => "');
  const { text, spans, cuts } = readMarks(line.slice(0, at));
  const groups = line.slice(at + 4).split('|');
  if (groups.length !== cuts.length)
    throw new Error(`${cuts.length} instructions have ${groups.length} groups of steps`);
  let current = view;
  const clauses = groups.map((group, index) => {
    const [start, end] = [cuts[index], cuts[index + 1] ?? text.length];
    const [, name, written] = /^\s*(?:@(\S+) )?(.*)$/.exec(group);
    if (name && !views.has(name)) throw new Error(`there is no view ${name}`);
    current = views.get(name) ?? current;
    const [values, things] = ['value', 'thing'].map((role) =>
      spans.filter((span) => span.role === role && span.start >= start && span.end <= end).map((span) => span.text),
    );
    const steps = written.split(',').map((step) => readStep(step.trim(), current, values));
    return { start, end, view: current, values, things, steps };
  });
  if (
    clauses[0].steps[0].nodes.includes(undefined) &&
    !clauses[0].steps[0].optional &&
    clauses[0].steps[0].verb !== 'wait'
  )
    throw new Error('the first step cannot be on "?"');
  return {
    text,
    spans,
    clauses,
    view,
    language: /\p{Script=Han}/u.test(line.slice(0, at).replace(MARK, '')) || !/[a-z]/i.test(text) ? 'zh' : 'en',
  };
}

const viewsByApp = new Map();

/** A file is named APP.BATCH.txt. */
export function readFile(file) {
  const [app, batch] = path.basename(file).split('.');
  if (!viewsByApp.has(app)) viewsByApp.set(app, loadViews(app));
  const views = viewsByApp.get(app);
  const [entries, problems] = [[], []];
  let view;
  for (const [index, line] of fs.readFileSync(file, 'utf8').split('\n').entries()) {
    const where = `${path.basename(file)}:${index + 1}`;
    try {
      if (line.startsWith('@ ')) view = views.get(line.slice(2).trim());
      if (line.trim() && !view) throw new Error('no such view is stored');
      if (line.trim() && !line.startsWith('@ '))
        entries.push({ ...readEntry(line.trim(), view, views), app, batch, where, line });
    } catch (error) {
      problems.push(`${where}: ${error.message}: ${line}`);
    }
  }
  return { entries, problems };
}

/** `part` is `training` or `sealed`. */
export function loadEntries(part) {
  const folder = path.join(CORPUS, part);
  const files = fs
    .readdirSync(folder)
    .sort()
    .map((file) => readFile(path.join(folder, file)));
  const [problem] = files.flatMap(({ problems }) => problems);
  if (problem) throw new Error(problem);
  return files.flatMap(({ entries }) => entries);
}
