import { z } from 'zod';

/** A place where tests run, such as staging. A misspelt key is refused, or the tests would run on the recorded site. */
export const environmentSchema = z.strictObject({
  name: z.string(),
  /** Takes the place of the site that a test was recorded on. Empty, it leaves each test on its own. */
  baseUrl: z.string().default(''),
  /** A variable that has no value here has its recorded sample. Secrets are never among them. */
  values: z.record(z.string(), z.coerce.string()).default({}),
  trustsCertificate: z.boolean().optional(),
});
export type Environment = z.infer<typeof environmentSchema>;
