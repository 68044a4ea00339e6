/** React's server marks text and Suspense boundaries with comments. */
function removeComments(node) {
  for (const child of [...node.childNodes]) {
    if (child.nodeType === Node.COMMENT_NODE) child.remove();
    else removeComments(child);
  }
}

/** A node's inner HTML with attributes in order of name, spelt alike whether a server or a client made it. */
export function htmlOf(node) {
  const copy = document.createElement('div');
  copy.append(...Array.from(node.childNodes, (child) => child.cloneNode(true)));
  removeComments(copy);
  for (const element of copy.querySelectorAll('*')) {
    if (element.hasAttribute('style')) element.setAttribute('style', element.style.cssText);
    if (element.localName === 'option') element.removeAttribute('selected');
    for (const name of element.getAttributeNames().sort()) {
      element.setAttributeNode(element.removeAttributeNode(element.getAttributeNode(name)));
    }
  }
  return copy.innerHTML;
}

/** Written HTML, as `htmlOf` would spell it. */
export function normaliseHtml(html) {
  const template = document.createElement('template');
  template.innerHTML = html;
  return htmlOf(template.content);
}
