export interface Wording {
  tellsOfTrouble: (text: string) => boolean;
  tellsOfSuccess: (text: string) => boolean;
  /** It opens as "Error: …" does, so it needs no other mark. */
  callsItselfError: (text: string) => boolean;
  /** It stands in a list in place of the items. */
  tellsOfNoItems: (text: string) => boolean;
}

/**
 * Runs in the page. Decides for a message that the site has not marked in any way. Scripts carry this, and can import
 * no language, so the words of each are here.
 */
export function wording(): Wording {
  const denied = /\b(no|0|without( any)?) (errors?|fail\w+)\b|\bcan(not|['’]t) be undone|[没无]有?(报错|错误|异常)/gi;
  const trouble =
    /\b(errors?|fail(ed|ure|s)?|invalid|incorrect|wrong|denied|declined|rejected|unavailable|unable|expired|timed out|oops|sorry|try again|(could|can|did|was|were) ?(not|n?['’]t))\b|错误|失败|无效|不正确|有误|异常|出错|无法|未能|拒绝|超时|繁忙|抱歉|重试/i;
  const success =
    /(?<!\b(not|already) (been )?)\b(success\w*|saved|added|created|updated|deleted|removed|sent|submitted|placed|confirmed|completed?|thanks?|welcome|copied)\b|(?<![不未])成功|感谢|欢迎|已(保存|添加|加入|创建|更新|删除|发送|提交|复制)/i;
  const noItems =
    /^\W*(no (\w+ ){0,3}(found|yet|available|to (show|display)|results?|items?|data|records?|match\w*)|nothing (found|here|to show))\b|^(暂无|没有找到|未找到|无数据|没有(相关|匹配|数据))/i;
  return {
    tellsOfTrouble: (text) => trouble.test(text.replace(denied, '')),
    tellsOfSuccess: (text) => success.test(text),
    callsItselfError: (text) => /^\W?\s*(error( \d+)?|错误|出错了?)\s*([:：!！]\s*[^\s0]|$)/i.test(text),
    tellsOfNoItems: (text) => noItems.test(text.trim()),
  };
}
