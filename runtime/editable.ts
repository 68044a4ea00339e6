/** A `contentEditable` element's plain text. React does not manage its content, so a ref does. */
import { type Convert, converted, isSame } from './convert.ts';

/** Firefox makes a line break a `<br>`. */
const textIn = (node: Node): string =>
  node.nodeName === 'BR' ? '\n' : (node.nodeValue ?? Array.from(node.childNodes, textIn).join(''));

/** A browser keeps one line break more at the end than it shows. */
export const editedText = (node: HTMLElement): string => textIn(node).replace(/\n$/, '');

/**
 * A ref that shows the model. If the text already converts to the model it is left alone, which keeps the caret and
 * an input method's composition.
 */
export const showText =
  (model: unknown, convert?: Convert) =>
  (node: HTMLElement | null): void => {
    if (!node) return;
    // Otherwise Enter and pasting would add elements, and a second space would be a non-breaking one.
    if (/^(true|)$/.test(node.getAttribute('contenteditable') ?? 'false'))
      node.setAttribute('contenteditable', 'plaintext-only');
    node.style.whiteSpace ||= 'pre-wrap';
    const text = String(model ?? '');
    const shown = editedText(node);
    if (shown === text || isSame(converted(shown, convert, node), model)) return;
    node.textContent = text.endsWith('\n') ? `${text}\n` : text;
    if (node.matches(':focus'))
      node.ownerDocument.getSelection()?.collapse(node.firstChild ?? node, text.length);
  };

/** `indeterminate` is a property with no attribute, so React cannot set it. */
export const showIndeterminate =
  (model: unknown) =>
  (node: HTMLInputElement | null): void => {
    if (node) node.indeterminate = !!model;
  };
