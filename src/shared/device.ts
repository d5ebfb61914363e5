import { z } from 'zod';

const screenSchema = z.enum(['desktop', 'phone']);
export type ScreenKind = z.infer<typeof screenSchema>;

/** What a site can tell about the browser that a test was recorded in. Every run of the test has the same. */
export const deviceSchema = z.object({
  locale: z.string().regex(/^[A-Za-z]{2,8}(-[A-Za-z0-9]{1,8})*$/),
  timeZone: z.string().regex(/^[\w+:/-]{1,64}$/),
  screen: screenSchema,
});
export type Device = z.infer<typeof deviceSchema>;

export const VIEWPORTS = { desktop: { width: 1280, height: 800 }, phone: { width: 390, height: 844 } };

/** Some sites choose their phone pages by this, and not by the width. */
export const PHONE_USER_AGENT =
  'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0.0.0 Mobile Safari/537.36';

interface DeviceOptions {
  locale?: string;
  timezoneId?: string;
  viewport?: { width: number; height: number };
  userAgent?: string;
}

/** Playwright's options for a device, apart from the desktop's size, which is the default everywhere. */
export function deviceOptions(device: Device | undefined): DeviceOptions {
  if (!device) return {};
  const phone = device.screen === 'phone' && { viewport: VIEWPORTS.phone, userAgent: PHONE_USER_AGENT };
  return { locale: device.locale, timezoneId: device.timeZone, ...phone };
}
