// The words of files of test cases.

const CASE = '(?:test ?case|test|case|tc)';
const NUMBER = '(?:id|no|nr|num|number|#|key|code|ref)';
const STEP = '(?:(?:test |manual )?steps? ?)';
const SCRIPT = '(?:test script step by step |steps? separated |steps? |test steps? )';

/**
 * What a column or a labelled line is called, in lower case with single spaces for punctuation. Each pattern is a whole
 * heading, and within a kind an earlier one is the better sign.
 */
export const caseHeadings = {
  id: [
    `${CASE} ?${NUMBER}`,
    '(?:v2 |issue |external |work item )?id|key|identifier|tcid',
    `(?:issue|scenario|test scenario) ${NUMBER}`,
  ],
  /** Numbers the rows, which may be cases or steps. */
  counter: ['#|no|nr|num|number|s ?no?|s[rl] ?no|serial(?: no| number)?|seq|index'],
  title: [
    `(?:${CASE} ?)?title|${CASE} ?name`,
    `name|${CASE}|(?:test )?scenario (?:name|title)`,
    `(?:${CASE} )?summary`,
  ],
  /** The title where there is no better one. */
  about: [
    `${CASE} (?:description|objective|purpose)`,
    '(?:test )?scenarios?(?: description)?|test condition|what to test|use case',
    'description|objective|purpose|goal',
  ],
  before: [
    `(?:${CASE} )?(?:pre ?conditions?|pre ?requisites?|pre ?reqs?|preconds)`,
    'set ?up|background|assumptions?|initial (?:state|conditions?)|entry criteria|given',
  ],
  stepNumber: [`${STEP}(?:${NUMBER}|order|index)`],
  steps: [
    `${SCRIPT}(?:step|actions?|description|details?|instructions?)`,
    `(?:${CASE} |manual |execution |detailed |repro )?(?:steps?|actions?|procedures?)(?: to (?:reproduce|execute|perform|follow|test|be executed))?`,
    'test script(?: plain text| bdd)?|instructions?|user actions?|operations?|how to test|what to do|gherkin(?: definition)?|when',
  ],
  data: [`(?:${SCRIPT})?(?:test ?|input )?data`, '(?:test )?inputs?(?: values?)?|test values?|param(?:eter)?s'],
  expected: [
    `${SCRIPT}(?:expected(?: results?)?|results?)`,
    '(?:expected|exp) ?(?:results?|outcomes?|outputs?|behaviou?rs?|responses?)?(?: s)?|expect(?:ations?)?',
    '(?:acceptance|pass|success) criteria|verifications?|validations?|what should happen|system response|then',
  ],
  /** What is expected in some tools, and how the run went in others. */
  result: ['(?:test ?)?results?|outcome|output'],
  tags: [
    'tags?|labels?|keywords?|(?:test |case )?priority|importance',
    '(?:sub ?|test )?modules?(?: name)?|components?|(?:test )?suite|section|folder|feature|category|area(?: path)?',
  ],
  /** Tells cases from the other things in an export. */
  rowType: ['(?:issue|work item) ?type'],
  verdict: [
    '(?:run|execution|actual) status|(?:run|execution) result|(?:status |result )?pass(?:ed)? (?:or )?fail(?:ed)?|p f|verdict',
  ],
  /** How the run went, or how far the writing of the case is. */
  status: ['(?:test )?status'],
  actual: ['actual(?: results?| outcomes?| outputs?| behaviou?r)?|observed(?: results?| behaviou?r)?'],
  runDate: ['(?:run|test|execution) date|date (?:tested|executed|run|of (?:test|execution))|(?:tested|executed) on'],
  date: ['date'],
  /** Known to be no part of a case. */
  other: [
    'notes?|remarks?|comments?|references?|post ?conditions?|clean ?up|tear ?down|attachments?|screenshots?|severity',
    `(?:${CASE} |execution )?type|author|owner|tester|version|requirements?(?: id)?|(?:defect|bug)s?(?: id)?|estimate`,
    '(?:test )?(?:created|designed|executed|tested|reviewed|updated) (?:by|on|date)|assigned to|project(?: name)?',
  ],
  /** A column of that name holds a browser, and a section what must be in place. */
  environment: ['(?:test )?environment'],
};

/** Parts of a heading that is not listed above. */
export const caseHeadingParts = {
  none: '\\b(?:actual|count|total|number|status|type|id|date|time|by|post|attachments?|info|references?|shared)\\b',
  expected: '\\bexpect',
  before: '\\bpre ?(?:condition|requisite)',
  data: '\\b(?:test|input) data\\b',
  steps: '\\bsteps?\\b',
  title: '\\btitle\\b',
};

export const caseWords = {
  /** A whole cell or line that says that there is nothing. */
  placeholder: 'none|n/a|na|n\\.a|nil|not applicable|no preconditions?',
  sameAsAbove: '(?:the )?same as (?:the )?(?:above|previous|before)|as above|see above|ditto',
  /** Each captures the number of a step. */
  stepNumber: ['\\bstep ?#?(\\d{1,3})(?!\\d)'],
  /** The numbers from one, as steps are counted in words. */
  numerals: '',
  /** How a step tends to begin. */
  action:
    '(?:click|tap|press|type|enter|input|fill|select|choose|pick|tick|untick|check|uncheck|hover|wait|open|go|navigate|visit|browse|launch|log ?in|log ?out|sign|search|submit|scroll|drag|upload|download|refresh|reload|close|clear|leave|add|remove|delete|edit|create|save|set|change|verify|observe|switch|double-click|right-click)\\b',
  /** How an expected result tends to read. */
  outcome:
    '\\b(?:should|is|are|appears?|shows?|shown|displays?|displayed|opens|redirect(?:s|ed)|success(?:ful(?:ly)?)?)\\b',
  /** No sentence ends with it, so the next line goes on with it. */
  dangling: '\\b(?:the|an|and|or|of|with|into|for|from|that|is|are|be|should|to)',
  /** A number after it is a value, and not that of the next step. */
  beforeValue: '\\b(?:to|of|is|be|as|by|at|than|with|steps?|enter|type|select|equals|shows)',
  /** How a remark among the steps begins. */
  note: 'note|nb|important|warning|tip',
  /** How the heading of a case begins, before its number. */
  caseName: 'test ?case|test|case|scenario',
  /** In a row that names a group of cases. */
  group: '\\b(?:module|section|suite|feature|test cases|tests)\\b',
  priority: 'p\\d|high|medium|low|critical|normal',
  /** What a tool writes for a tag that is not set. */
  noTag: 'undefined|not set',
  verdict:
    'pass(?:ed)?|fail(?:ed)?|ok|ng|blocked|skip(?:ped)?|untested|not (?:run|tested|executed|tried)|pending|saved|needs help|p|f',
  preconditionRow: 'pre-? ?condition',
  sharedStepsRow: 'shared steps?',
  otherRow: 'test ?(?:set|plan|execution|suite)|folder',
  /** Gherkin, where it is written in a cell or a list. */
  given: '(?:given|when) ',
  then: 'then ',
  and: '(?:and|but) ',
  scenario: 'feature|background|scenario(?: outline| template)?',
};

/** Gherkin's name for this language. */
export const gherkinDialect: string = 'en';
