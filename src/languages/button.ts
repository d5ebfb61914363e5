import type { QuickReply } from '../shared/state';

/** A button under a reply, which sends its label unless it is given another message. */
export const button = (label: string, message = label): QuickReply => ({ label, message });
