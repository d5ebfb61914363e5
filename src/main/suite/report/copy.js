// The one script of a report: Copy as bug report.
addEventListener('click', async ({ target }) => {
  const box = target.closest('button')?.closest('.bug');
  if (!box) return;
  const text = box.querySelector('pre');
  try {
    await navigator.clipboard.writeText(text.textContent);
    box.querySelector('[role=status]').textContent = target.dataset.copied;
  } catch {
    // A page that is served over plain http has no clipboard, so the text is left selected.
    box.querySelector('details').open = true;
    getSelection().selectAllChildren(text);
  }
});
