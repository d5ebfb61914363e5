import { firstMeanings, pattern, type Rule } from './patterns';

export interface Conditional {
  /** What has to be there, or nothing when that is the action's own target. */
  subject: string;
  action: string;
}

const THERE = '(?:is|are) (?:there|shown|visible|present|displayed|open)|appears?|shows? up|pops? up|comes? up|exists?';

const RULES: Rule<Conditional>[] = [
  [
    pattern`^(?:if|in case) (?:(?:there(?: is| are|'s)|(?:you|i|we) see) (.+?)|(.+?) ${THERE})(?:,? then |, ?| (?=(?:click|close|accept|dismiss|press|tap) ))(.+)$`,
    (exists, appears, action) => [{ subject: exists || appears, action }],
  ],
  [
    pattern`^(.+?),? \(?if (?:(?:it|one|they) ${THERE}|it's there|there is one|present|shown|visible|any|needed|there(?: is|'s) (.+?)|(.+?) ${THERE})\)?$`,
    (action, exists, appears) => [{ subject: exists || appears, action }],
  ],
  [
    pattern`^(?:如果|若|要是|假如)(?:页面上?)?(?:(?:有|出现了?|弹出了?|看到|显示)(.+?)|(.+?)(?:出现|弹出|存在)了?)(?:的话)?(?:[,，] ?[就则]?|[就则])(.+)$`,
    (exists, appears, action) => [{ subject: exists || appears, action }],
  ],
];

/** "If there is a cookie banner, accept it." */
export const readConditional = (clause: string): Conditional | undefined => firstMeanings(RULES, clause)[0];
