import { App } from './state/app.svelte';
import { Chat } from './state/chat.svelte';
import { DemoGuide } from './state/demo-guide.svelte';
import { LibrarySearch } from './state/library-search.svelte';
import { Notice } from './state/notice.svelte';
import { Screen } from './state/screen.svelte';

export const notice = new Notice();
export const app = await App.connect(window.autoE2E, notice);
export const chat = new Chat(app);
export const screen = new Screen(app);
export const guide = new DemoGuide(app, chat);
export const library = new LibrarySearch(app);
