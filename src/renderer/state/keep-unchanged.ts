/** Every snapshot is made of new objects. Keeping the old ones that are equal spares a long list its redraw. */
export function keepUnchanged<Item extends { id: string }>(old: Item[], fresh: Item[] | undefined): Item[] {
  if (!fresh) return old;
  const oldById = new Map(old.map((item) => [item.id, item]));
  return fresh.map((item) => {
    const twin = oldById.get(item.id);
    return twin && JSON.stringify(twin) === JSON.stringify(item) ? twin : item;
  });
}
