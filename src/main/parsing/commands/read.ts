import type { Command } from './command';
import { readControl } from './control';
import { readRequest } from './request';
import { readSharing } from './sharing';
import { readSlashCommand } from './slash';

/** The command that a message is, or nothing when it is for the page. */
export function readCommand(message: string): Command | undefined {
  const text = message.trim();
  return readSlashCommand(text) ?? readControl(text) ?? readSharing(text) ?? readRequest(text);
}
