const en = {
  failures: {
    badKey: 'Claude did not accept the API key. Check it in Settings.',
    forbidden: 'This API key is not allowed to use that Claude model. Check both in Settings.',
    notFound: 'The Claude service does not know that model or address. Check them in Settings.',
    billing: 'The Claude account has no credit left.',
    rateLimit: 'Claude has had too many requests from this key. Try again in a minute.',
    overloaded: 'The Claude service is busy or down. Try again later.',
    rejected: 'The Claude service turned the request down. Check the model in Settings.',
    timeout: 'Claude took too long to answer.',
    offline: 'Claude cannot be reached. Check the network, and the address in Settings.',
    badAddress: 'The address for Claude in Settings is not an http or https address.',
    refusal: 'Claude declined to help with this message.',
    cutOff: 'Claude’s answer was cut off, so it was not used.',
    badAnswer: 'Claude’s answer did not fit this page, so it was not used.',
  },
  cannot: (reason: string): string =>
    reason ? `Claude found no way to do that here: “${reason}”` : 'Claude found no way to do that here.',
  tooManySteps: (cap: number): string => `Claude stopped after ${cap} steps. Say what to do next.`,
  repeating: 'Claude proposed the same step again, so I stopped it. Say what to do next.',
  leavesSite: (host: string): string => `Claude’s next step leads to another site, ${host}. Go ahead?`,
  unaskedAddress: (url: string): string => `Claude wants to open ${url}, which you did not mention. Go ahead?`,
  unaskedValue: (value: string, field: string): string =>
    `Claude wants to put “${value}” into “${field}”, and that value is not in your message. Go ahead?`,
  unaskedControl: (name: string): string => `Claude wants to use “${name}”, which you did not mention. Go ahead?`,
  unaskedKeys: (keys: string): string => `Claude wants to press ${keys}, which you did not mention. Go ahead?`,
};

const zh: typeof en = {
  failures: {
    badKey: 'Claude 不接受这个 API 密钥，请在设置里检查。',
    forbidden: '这个 API 密钥无权使用该 Claude 模型，请在设置里检查。',
    notFound: 'Claude 服务不认识这个模型或地址，请在设置里检查。',
    billing: 'Claude 账户的余额已用完。',
    rateLimit: '这个密钥对 Claude 的请求太频繁，请过一分钟再试。',
    overloaded: 'Claude 服务繁忙或暂时不可用，请稍后再试。',
    rejected: 'Claude 服务拒绝了这个请求，请在设置里检查模型。',
    timeout: 'Claude 太久没有回答。',
    offline: '连不上 Claude，请检查网络和设置里的地址。',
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

export const claudeTexts = { en, zh };
export type ClaudeTexts = typeof en;
export type FailureKind = keyof typeof en.failures;
