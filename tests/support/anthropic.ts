import { once } from 'node:events';
import http from 'node:http';
import { json } from 'node:stream/consumers';

/** Made up. It opens nothing but the stand-in. */
export const TEST_KEY = 'sk-ant-made-up-for-tests';
const TEST_MODEL = 'claude-sonnet-5-5';

const ERROR_TYPES = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  402: 'billing_error',
  403: 'permission_error',
  404: 'not_found_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  500: 'api_error',
  529: 'overloaded_error',
};

function sendJson(response, status, body, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', 'request-id': 'req_standin', ...headers });
  response.end(JSON.stringify(body));
}

/** A reply that is an error of the Messages API. */
export const apiError =
  (status, message = ERROR_TYPES[status], details) =>
  (_data, response) =>
    sendJson(
      response,
      status,
      { type: 'error', error: { type: ERROR_TYPES[status], message, details }, request_id: 'req_standin' },
      status === 429 && !details ? { 'retry-after': '60' } : {},
    );

/** A reply that is a message with this very text. */
export const message =
  (text, stopReason = 'end_turn') =>
  (_data, response) =>
    sendJson(response, 200, {
      id: 'msg_standin',
      type: 'message',
      role: 'assistant',
      model: TEST_MODEL,
      content: text === '' ? [] : [{ type: 'text', text }],
      stop_reason: stopReason,
      stop_sequence: null,
      usage: { input_tokens: 1, output_tokens: 1 },
    });

/** A reply that is this structured answer. */
export const answer = (value) => message(JSON.stringify(value));

/** A reply that is a step on the outline's item called `name`, as a model would pick it from the request. */
export const step =
  (verb, name = null, value = null, last = true) =>
  (data, response) => {
    const ref = name === null ? null : (data.page.items.findLast((item) => item.name === name)?.ref ?? -1);
    answer({ verb, ref, value, last })(data, response);
  };

/** The documented rules that a request of ours could break. */
function objection(request, body) {
  if (request.method !== 'POST' || request.url !== '/v1/messages') return apiError(404);
  const key = request.headers['x-api-key'] ?? request.headers.authorization?.replace('Bearer ', '');
  if (key !== TEST_KEY) return apiError(401, 'invalid API key');
  if (request.headers.origin) return apiError(401, 'CORS requests are not allowed for this Organization');
  if (!request.headers['anthropic-version']) return apiError(400, 'anthropic-version: header is required');
  if (!Number.isInteger(body.max_tokens)) return apiError(400, 'max_tokens: Field required');
  if (body.messages?.at(-1)?.role !== 'user') return apiError(400, 'messages: the last one must be the user’s');
  if (body.model !== TEST_MODEL) return apiError(404, `model: ${body.model}`);
  const format = body.output_config?.format;
  if (format && (format.type !== 'json_schema' || format.schema.additionalProperties !== false)) {
    return apiError(400, 'output_config.format: invalid schema');
  }
  return undefined;
}

/**
 * Stands in for the Messages API on loopback. Each request takes the next of `replies`, and gets an overloaded error
 * when there is none. `settings` are for `new Claude()`.
 */
export async function serveAnthropic(...replies) {
  const requests = [];
  const server = http.createServer(async (request, response) => {
    const body = await json(request).catch(() => ({}));
    const data = JSON.parse(body.messages?.[0]?.content ?? 'null');
    requests.push({ headers: request.headers, body, data });
    (objection(request, body) ?? replies.shift() ?? apiError(529))(data, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${server.address().port}`;
  return {
    address,
    settings: { key: TEST_KEY, model: TEST_MODEL, address },
    requests,
    replies,
    close: () =>
      new Promise((resolve) => {
        server.close(resolve);
        server.closeAllConnections();
      }),
  };
}
