import { createRequire } from 'node:module';

export const { expect } = createRequire(process.env.AUTO_E2E_PLAYWRIGHT)('playwright/test');
