import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS } from '../shared/channels';
import type { Bridge, MenuCommand } from '../shared/ipc';
import type { AppState } from '../shared/state';

// Listeners get the payload alone: the event would hand them `ipcRenderer` itself.
const bridge: Bridge = {
  request: (name, argument) => ipcRenderer.invoke(CHANNELS.request, name, argument),
  pathOf: (file) => webUtils.getPathForFile(file),
  onState(listener) {
    ipcRenderer.on(CHANNELS.state, (_event, changed: Partial<AppState>) => listener(changed));
  },
  onMenu(listener) {
    ipcRenderer.on(CHANNELS.menu, (_event, command: MenuCommand) => listener(command));
  },
};

contextBridge.exposeInMainWorld('autoE2E', bridge);
