import { z } from 'zod';
import { recordingSchema } from './recording';

const messageSchema = z.looseObject({
  /** For people to read. The order in the file is what counts. */
  index: z.unknown().optional(),
  role: z.string().trim().toLowerCase(),
  content: z.string(),
});
export type RecordMessage = z.infer<typeof messageSchema>;

/**
 * A record as it lies on disk. The chat-assistant version of Auto E2E writes only the first five keys.
 * Keys that this version does not know are kept.
 */
export const recordFileSchema = z.looseObject({
  skillVersion: z.string().optional(),
  targetUrl: z.string(),
  /** These two are for people to read. The app never opens them. */
  scriptFile: z.string().optional(),
  recordFile: z.string().optional(),
  messages: z.array(messageSchema),

  formatVersion: z.int().min(1).optional(),
  steps: recordingSchema.shape.steps.optional(),
  variables: recordingSchema.shape.variables.optional(),
  access: recordingSchema.shape.access,
  device: recordingSchema.shape.device,
  testCase: recordingSchema.shape.testCase,
  dataRows: recordingSchema.shape.dataRows,
  title: z.string().optional().catch(undefined),
  tags: z.array(z.string()).optional().catch(undefined),
  opening: recordingSchema.shape.opening,
});
export type RecordFile = z.infer<typeof recordFileSchema>;
