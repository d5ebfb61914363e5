import { createRequire } from 'node:module';

// Required rather than imported: only `require` can read inside the packaged app's archive from here.
const playwright = createRequire(import.meta.url)(process.env.AUTO_E2E_PLAYWRIGHT);

export const { chromium, firefox, webkit, devices, errors, request, selectors } = playwright;
export default playwright;
