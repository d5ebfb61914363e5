import { pattern, strip } from '../patterns';
import { ANY_VERB } from './words';

const OPENING = pattern`^(?:
  (?:请你?|麻烦你?|劳驾|帮我|帮忙|能不能|能否|可不可以|可以|然后|接着|接下来|之后|随后|现在|首先|直接|继续|并且|同时|顺便|那么|假如|假设|而且|试着|咱们|我们|我想要?|我要|我需要|那就)[,，]?(?=.{2})(?!输入框|购物)|
  (?:最后|先|再|就|并|也|还要|当|我|用户|给我|重新|去|那)[,，]?(?=${ANY_VERB}|[把将在])|最后[,，]|
  (?:好的?|好了|嗯+|行|对|不对|哦|ok)[,，。 ]
)`;
const CLOSING = pattern`(?:[,，]? ?(?:谢谢|好吗|可以吗|行吗|好么|即可|就行了?|就好了?|就可以了?|试试看?)|(?<=\p{Script=Han}|\p{Co})看看|吧|(?<=[\d\p{Co}])好了)[?？]?$`;

export const tidy = (clause: string): string => strip(clause, OPENING, CLOSING);

const REQUEST =
  /^(?:请|麻烦|能不能|能否|可不可以|可以|能)?(?:你)?(?:帮我|帮忙)|^(?:能不能|能否|可不可以)|[,，](?:好吗|可以吗|行吗)[?？]?$/;
const QUESTION = /(?:[?？]|[吗呢])$|^(?:为什么|为啥|怎么|如何|什么是|请问)|(?:是什么|是啥|干什么|干嘛|哪来|什么意思)/;
const THANKS =
  /^(?:(?:好的?|好了|很好|挺好的?|不错|可以了?|行|嗯+|哦+|收到|明白了?|知道了|了解|没问题了?|填[好完]了|谢谢你?|多谢|感谢|辛苦了?|太棒了|真棒|厉害|对的?|没错|看起来|目前|这样|就|都|啦|哈+|ok)[\s,，。!！~～]*)+$/i;
const ASIDE = pattern`^(?:
  (?:先|请|暂时)?(?:不要(?!勾选)|别|不用|不需要|无需|不改了|不想|算了)|什么都不|稍等|等等|等一?下(?:[,，。我]|$)|等一?会儿?(?:[,，。我再]|$)|等我|
  我(?:去|先去|来|再)?(?:看|想|问|查|喝|接|吃|开个|休息)(?!要|到)|我(?:觉得|感觉|以为|刚才?|不太?|记得)|让我|刚才|刚刚|一会儿?|待会|回头|今天|昨天|明天|顺便说
)`;

export function talk(clause: string): 'thanks' | 'question' | 'other' | undefined {
  if (REQUEST.test(clause)) return undefined;
  if (QUESTION.test(clause) && !/^(?:点击?|单击)[^,，吗呢]+[?？]$/.test(clause)) return 'question';
  if (THANKS.test(clause)) return 'thanks';
  return ASIDE.test(clause) ? 'other' : undefined;
}
