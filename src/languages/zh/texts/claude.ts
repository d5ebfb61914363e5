import type * as en from '../../en/texts/claude';

export const claude: typeof en.claude = {
  failures: {
    badKey: 'Claude 不接受这个 API 密钥，请在设置里检查。',
    forbidden: '这个 API 密钥无权使用该 Claude 模型，请在设置里检查。',
    notFound: 'Claude 服务不认识这个模型或地址，请在设置里检查。',
    billing: 'Claude 账户的余额已用完。',
    spendLimit: 'Claude 账户已达到支出上限。请在 Claude Console 里调高上限，或等额度重置。',
    rateLimit: '这个密钥对 Claude 的请求太频繁，请过一分钟再试。',
    overloaded: 'Claude 服务繁忙或暂时不可用，请稍后再试。',
    rejected: 'Claude 服务拒绝了这个请求，请在设置里检查模型。',
    timeout: 'Claude 太久没有回答。',
    offline: '连不上 Claude，请检查网络、代理和设置里的地址。',
    proxyLogin: '没有登录网络代理，连不上 Claude。',
    badAddress: '设置里的 Claude 地址不是 http 或 https 网址。',
    refusal: 'Claude 拒绝处理这条消息。',
    cutOff: 'Claude 的回答被截断了，没有采用。',
    badAnswer: 'Claude 的回答与当前页面对不上，没有采用。',
  },
  cannot: (reason) => (reason ? `Claude 没找到在这里完成它的办法：“${reason}”` : 'Claude 没找到在这里完成它的办法。'),
  tooManySteps: (cap) => `Claude 已执行 ${cap} 步，先停在这里。请告诉我下一步做什么。`,
  repeating: 'Claude 又给出了同一步，我让它停下了。请告诉我下一步做什么。',
  leavesSite: (host) => `Claude 的下一步会前往另一个网站 ${host}。要继续吗？`,
  unaskedAddress: (url) => `Claude 想打开 ${url}，你没有提到这个地址。要继续吗？`,
  unaskedValue: (value, field) => `Claude 想在“${field}”里填入“${value}”，你的消息里没有这个值。要继续吗？`,
  unaskedControl: (name) => `Claude 想操作“${name}”，你没有提到它。要继续吗？`,
  unaskedKeys: (keys) => `Claude 想按 ${keys}，你没有提到这个按键。要继续吗？`,
};
