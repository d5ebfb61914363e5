import type { Language } from '../../../shared/language';

const QUOTED = /"[^"]*"|“[^”]*”|「[^」]*」|\S+:\/\/[\x21-\x7e]*/g;
const ENGLISH =
  /\b(?:click|tap|press|hit|type|enter|fill|select|choose|pick|check|tick|untick|uncheck|hover|wait|return|open|go|set|search|make|verify|clear|the|in|into|on|to|for|with|is|as|and|from|should|please|thanks|what|how|hello|hi)\b/gi;
const CHINESE = /点击|单击|双击|输入|填|选择|勾选|等待|返回|打开|应该|然后|按钮|[把在的里框点请是为]/g;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/**
 * The language that a message is written in, whatever the page's words in it are: "click 登录" is English and
 * "点击 Sign in" is Chinese. A bare value or number has none.
 */
export function languageOf(message: string): Language | undefined {
  const words = message.slice(0, 2000).replace(QUOTED, ' ').trim();
  const english = count(words, ENGLISH);
  if (!/\p{Script=Han}/u.test(words)) return english > 0 ? 'en' : undefined;
  const opensInEnglish = /^[\d.)\s]*[a-z]/i.test(words);
  return opensInEnglish && english > 0 && english >= count(words, CHINESE) ? 'en' : 'zh';
}
