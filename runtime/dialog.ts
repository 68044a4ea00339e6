/** Keeps a `dialog` modal while its model is true and it can be seen. A hidden modal would leave the page unclickable. */

/** The dialogs whose model is true. One that waits is closed for now, as something hides it. */
const wanted = /* @__PURE__ */ new Map<HTMLDialogElement, 'waiting' | 'shown'>();

/** `<Activity>` and `<Suspense>` hide by an inline style, which may be the dialog's own. */
function isHidden(dialog: HTMLDialogElement): boolean {
  for (let node = dialog.parentElement; node; node = node.parentElement)
    if (getComputedStyle(node).display === 'none') return true;
  return dialog.style.display === 'none';
}

function settle(): void {
  // The last one to be shown is on top, so an outer dialog goes before those inside it.
  const all = [...wanted.keys()].sort((a, b) => +b.contains(a) - +a.contains(b));
  for (const dialog of all) {
    if (!dialog.isConnected) wanted.delete(dialog);
    else if (isHidden(dialog)) {
      wanted.set(dialog, 'waiting');
      dialog.close();
    } else if (wanted.get(dialog) === 'waiting') {
      wanted.set(dialog, 'shown');
      if (!dialog.open) dialog.showModal();
    }
  }
}

/**
 * The refs of a dialog whose model is true, and false. React calls a ref when it takes the place of another, and with
 * `null` when the dialog is hidden or removed. An inline ref beside ours has it called on every render, so a dialog that
 * was shown is not shown again: the user may just have closed it, and its `close` event comes later.
 */
export function showDialog(dialog: HTMLDialogElement | null): void {
  if (!dialog) return queueMicrotask(settle);
  // jsdom, in which components are often tested, has only the attribute.
  if (!dialog.showModal || !dialog.isConnected) return void (dialog.open = true);
  if (!wanted.has(dialog)) wanted.set(dialog, 'waiting');
  if (wanted.get(dialog) === 'waiting') settle();
}

export function closeDialog(dialog: HTMLDialogElement | null): void {
  if (!dialog) return;
  wanted.delete(dialog);
  if (dialog.close) dialog.close();
  else dialog.open = false;
}

/** Writes whether a `details` or a `dialog` is open. Their events also come for changes that we made, and from nested ones. */
export function onOpenState(
  model: unknown,
  write: (isOpen: boolean) => unknown,
): (event: { target: unknown; currentTarget: { open: boolean } }) => void {
  return ({ target, currentTarget }) => {
    const isOurs = wanted.get(target as HTMLDialogElement) === 'waiting';
    if (target === currentTarget && !isOurs && currentTarget.open !== !!model) write(currentTarget.open);
  };
}
