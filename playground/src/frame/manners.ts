/** Keeps ordinary page behaviour from getting in the visitor's way. */

/** Following a link or submitting a form would replace the preview with another page. */
export function keepInFrame(): void {
  function stop(event: Event, what: string): void {
    if (event.defaultPrevented) return;
    event.preventDefault();
    console.info(`${what} would have left the page. The preview stays here.`);
  }
  addEventListener('submit', (event) => {
    if ((event.target as HTMLFormElement).method !== 'dialog') stop(event, 'This form');
  });
  addEventListener('click', (event) => {
    if (event.target instanceof Element && event.target.closest('a[href]')) stop(event, 'This link');
  });
}

/** `autoFocus` would take the keyboard from the editor after every edit. */
export function keepFocusAway(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
}
