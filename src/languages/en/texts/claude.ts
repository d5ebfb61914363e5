export const claude = {
  failures: {
    badKey: 'Claude did not accept the API key. Check it in Settings.',
    forbidden: 'This API key is not allowed to use that Claude model. Check both in Settings.',
    notFound: 'The Claude service does not know that model or address. Check them in Settings.',
    billing: 'The Claude account has no credit left.',
    spendLimit:
      'The Claude account has reached its spend limit. Raise it in the Claude Console, or wait until it resets.',
    rateLimit: 'Claude has had too many requests from this key. Try again in a minute.',
    overloaded: 'The Claude service is busy or down. Try again later.',
    rejected: 'The Claude service turned the request down. Check the model in Settings.',
    timeout: 'Claude took too long to answer.',
    offline: 'Claude cannot be reached. Check the network and its proxy, and the address in Settings.',
    proxyLogin: 'Claude cannot be reached without signing in to your network’s proxy.',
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
