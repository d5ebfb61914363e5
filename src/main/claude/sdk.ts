import Anthropic from '@anthropic-ai/sdk';
import { zodOutputFormat } from '@anthropic-ai/sdk/helpers/zod';
import type { Answer, FailureKind, Prompt } from './prompt';
import { DEFAULT_ADDRESS, DEFAULT_MODEL, type ClaudeSettings, type Network } from './settings';

const TIMEOUT_MS = 30_000;
/** The model's thinking counts too. Only what is used is paid for. */
const MAX_TOKENS = 16_000;

const FAILURE_BY_STATUS: Record<number, FailureKind> = {
  401: 'badKey',
  402: 'billing',
  403: 'forbidden',
  404: 'notFound',
  407: 'proxyLogin',
  408: 'timeout',
  429: 'rateLimit',
  504: 'timeout',
};

/**
 * A client that is set up by the app's settings alone. The SDK reads its `ANTHROPIC_` variables while it is being
 * constructed, and has no option against some of them (extra headers), so they are out of its sight for that moment.
 */
function clientFor(apiKey: string, baseURL: string, timeout: number, fetch?: Network['fetch']): Anthropic {
  const hidden = Object.entries(process.env).filter(([name]) => /^ANTHROPIC_/i.test(name));
  for (const [name] of hidden) Reflect.deleteProperty(process.env, name);
  try {
    return new Anthropic({
      // With a key given, the SDK looks for no default credentials.
      apiKey,
      baseURL,
      timeout,
      fetch,
      // The tester is waiting, and has the offline reading to go on with.
      maxRetries: 0,
      logLevel: 'off',
      openTelemetry: false,
      // A redirect would carry the key and the page to an address that nobody chose.
      fetchOptions: { redirect: 'error' },
    });
  } finally {
    Object.assign(process.env, Object.fromEntries(hidden));
  }
}

export async function send<Value>(
  settings: ClaudeSettings,
  prompt: Prompt<Value>,
  signal?: AbortSignal,
): Promise<Answer<Value>> {
  const answer = await attempt(settings, prompt, signal);
  // The time that the tester takes to type does not count against the answer.
  const hasSignedIn = 'failure' in answer && answer.failure === 'proxyLogin' && (await settings.network?.signIn());
  return hasSignedIn ? send(settings, prompt, signal) : answer;
}

async function attempt<Value>(
  { key, model, address, timeoutMs = TIMEOUT_MS, network }: ClaudeSettings,
  { system, content, schema, effort }: Prompt<Value>,
  signal?: AbortSignal,
): Promise<Answer<Value>> {
  const baseURL = address.trim().replace(/\/v1\/?$/, '') || DEFAULT_ADDRESS;
  if (!/^https?:\/\//i.test(baseURL) || !URL.canParse(baseURL)) return { failure: 'badAddress' };
  if (!/^[!-~]+$/.test(key.trim())) return { failure: 'badKey' };
  // The SDK's own time-out ends when the headers arrive.
  const deadline = AbortSignal.timeout(timeoutMs);
  const create = (config: Anthropic.OutputConfig): Promise<Anthropic.Message> =>
    clientFor(key.trim(), baseURL, timeoutMs, network?.fetch).messages.create(
      {
        model: model.trim() || DEFAULT_MODEL,
        max_tokens: MAX_TOKENS,
        system,
        messages: [{ role: 'user', content }],
        output_config: { ...config, format: zodOutputFormat(schema) },
      },
      { signal: signal ? AbortSignal.any([signal, deadline]) : deadline },
    );
  try {
    const message = await create({ effort }).catch((error: unknown) => {
      // Older models, which do not think unasked, refuse the setting.
      if (error instanceof Anthropic.BadRequestError && /\beffort\b/i.test(error.message)) return create({});
      throw error;
    });
    if (message.stop_reason === 'refusal') return { failure: 'refusal' };
    if (message.stop_reason === 'max_tokens' || message.stop_reason === 'model_context_window_exceeded') {
      return { failure: 'cutOff' };
    }
    const text = message.content.map((block) => (block.type === 'text' ? block.text : '')).join('');
    return { value: schema.parse(JSON.parse(text)) };
  } catch (error) {
    return { failure: deadline.aborted ? 'timeout' : failureOf(error) };
  }
}

function failureOf(error: unknown): FailureKind {
  if (error instanceof Anthropic.APIConnectionTimeoutError) return 'timeout';
  if (error instanceof Anthropic.APIConnectionError) return 'offline';
  if (!(error instanceof Anthropic.APIError) || typeof error.status !== 'number') return 'badAnswer';
  if (/credit balance/i.test(error.message)) return 'billing';
  // A limit that the account set is a 400. That of its tier is a 429, which waiting a minute does not cure.
  if (/enforced_spend_limit_reached|specified (workspace )?API usage limits/i.test(JSON.stringify(error.error ?? '')))
    return 'spendLimit';
  return FAILURE_BY_STATUS[error.status] ?? (error.status >= 500 ? 'overloaded' : 'rejected');
}
