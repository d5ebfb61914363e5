import { z } from 'zod';

const stepId = z.string();
const name = z.string();

/** A change that the tester makes in the step list. */
export const editSchema = z.discriminatedUnion('change', [
  z.object({ change: z.literal('value'), stepId, value: z.string() }),
  z.object({ change: z.literal('makeVariable'), stepId, name }),
  z.object({ change: z.enum(['makeLiteral', 'makeSecret', 'retarget', 'delete']), stepId }),
  z.object({ change: z.literal('move'), stepId, toIndex: z.int().min(0) }),
  z.object({ change: z.literal('sample'), name, value: z.string() }),
  z.object({ change: z.literal('default'), name, value: z.string().optional() }),
]);
export type Edit = z.infer<typeof editSchema>;
