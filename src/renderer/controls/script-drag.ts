import { app } from '../services';

/** Swaps the page's own drag, which carries only text, for a native one that carries the script's file. */
export function dragScript(name: string): (event: DragEvent) => void {
  return (event) => {
    event.preventDefault();
    app.tell('dragScript', { name });
  };
}
