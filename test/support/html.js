/** A node's inner HTML with attributes in order of name, because their order means nothing. */
export function htmlOf(node) {
  const copy = document.createElement('div');
  copy.append(...Array.from(node.childNodes, (child) => child.cloneNode(true)));
  for (const element of copy.querySelectorAll('*')) {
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
