import { z } from 'zod';
import { deviceSchema } from './device';
import { outcomeSchema } from './outcome';
import { recipeSchema } from './recipe';
import { stepSchema } from './step';
import { variableNameSchema } from './text';

export const variableSchema = z.object({
  name: variableNameSchema,
  description: z.string(),
  /** Drives the page while recording. A secret has none: its value lives in memory only. */
  sample: z.string().optional(),
  /** Used when the script gets no value. Without it the variable is required. */
  default: z.string().optional(),
  secret: z.boolean().optional(),
  /** How each run comes by its own value. Such a variable is no parameter, and its sample is that of the latest run. */
  perRun: z.union([z.literal('remembered'), recipeSchema]).optional(),
});
export type Variable = z.infer<typeof variableSchema>;

/** The variables that a script is given. */
export const parametersOf = ({ variables }: { variables: Variable[] }): Variable[] =>
  variables.filter(({ perRun }) => !perRun);

/** What the tester allowed or supplied to get into the site. */
export const accessSchema = z.object({
  /** Origins whose certificate the tester chose to trust. */
  trustedOrigins: z.array(z.string()).optional(),
  /** Basic authentication. The password is always a secret variable. */
  basicAuth: z.object({ origin: z.string(), username: z.string(), passwordVariable: variableNameSchema }).optional(),
  /** The name of the saved login that the test starts from. */
  login: z.string().optional(),
});
export type Access = z.infer<typeof accessSchema>;

/** The test case that a test was made from. */
const testCaseSchema = z.object({
  /** Its name, without a folder. */
  file: z.string(),
  id: z.string().optional(),
  title: z.string(),
  /** All that the case said, with a gap for each password. It tells a later import whether the case has changed. */
  text: z.string(),
  /** The lines that the tester chose to do without. */
  leftOut: z.array(z.string()).optional(),
});

/** One run of a test that runs once for each row. `secrets` names the secret that each secret variable takes. */
const dataRowSchema = z.object({
  values: z.record(variableNameSchema, z.string()),
  secrets: z.record(variableNameSchema, variableNameSchema).optional(),
});
export type DataRow = z.infer<typeof dataRowSchema>;

/** Everything that a script is made from. */
export const recordingSchema = z.object({
  url: z.string(),
  /** What the page showed before the first step. */
  opening: outcomeSchema.optional(),
  steps: z.array(stepSchema),
  variables: z.array(variableSchema),
  access: accessSchema.optional(),
  /** Missing in a test from before 1.9.0, which takes the language and time zone of the computer that runs it. */
  device: deviceSchema.optional(),
  testCase: testCaseSchema.optional(),
  dataRows: z.array(dataRowSchema).min(1).optional(),
});
export type Recording = z.infer<typeof recordingSchema>;

export const secretVariableName = (name: string): string =>
  `AUTO_E2E_SECRET_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
