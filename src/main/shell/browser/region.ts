import { app } from 'electron';
import { PHONE_USER_AGENT, type Device } from '../../../shared/device';

/** The language and time zone that a tab has unless it is told otherwise. */
export function ownRegion(): Omit<Device, 'screen'> {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions() as { timeZone?: string };
  return { locale: app.getLocale(), timeZone: timeZone && timeZone !== 'Etc/Unknown' ? timeZone : 'UTC' };
}

/** The DevTools commands that make a tab or a frame pass for `device`. There are none for a test recorded here. */
export function emulation(device: Device | undefined, ownUserAgent: string): [method: string, params: object][] {
  const own = ownRegion();
  if (!device || (device.screen === 'desktop' && device.locale === own.locale && device.timeZone === own.timeZone))
    return [];
  const userAgent = device.screen === 'phone' ? PHONE_USER_AGENT : ownUserAgent;
  return [
    ['Emulation.setUserAgentOverride', { userAgent, acceptLanguage: device.locale }],
    ['Emulation.setLocaleOverride', { locale: device.locale }],
    ['Emulation.setTimezoneOverride', { timezoneId: device.timeZone }],
  ];
}
