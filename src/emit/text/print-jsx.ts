/** Prints an element whose attributes or children have changed, keeping the layout of the rest. */
import type * as t from '@babel/types';
import type { Attribute, Code, GeneratedAttribute, Jsx } from '../../compiler/index.ts';
import { endOf, startOf } from '../../syntax/ranges.ts';
import type { Printer } from './printer.ts';

export function printJsx(printer: Printer, { tag, attributes, children }: Jsx): void {
  if (tag?.type === 'JSXElement') {
    printOpeningElement(printer, tag.openingElement, attributes);
    printChildren(printer, children);
    if (tag.closingElement) printer.output.copy(startOf(tag.closingElement), endOf(tag.closingElement));
  } else if (tag?.type === 'JSXFragment') {
    printer.output.copy(startOf(tag), endOf(tag.openingFragment));
    printChildren(printer, children);
    printer.output.copy(startOf(tag.closingFragment), endOf(tag));
  } else {
    printer.write(`<${tag?.name ?? ''}`);
    for (const entry of attributes) {
      printer.write(' ');
      printAttribute(printer, entry);
    }
    if (tag && children.length === 0) return printer.write(' />');
    printer.write('>');
    printChildren(printer, children);
    printer.write(`</${tag?.name ?? ''}>`);
  }
}

function printOpeningElement(printer: Printer, opening: t.JSXOpeningElement, attributes: Attribute[]): void {
  const { output } = printer;
  let position = endOf(opening.typeArguments ?? opening.typeParameters ?? opening.name);
  output.copy(startOf(opening), position);

  // An attribute may turn into several. The white space and comments that stood before it are printed before the first
  // of those.
  const gaps = new Map<t.Node, number>();
  for (const written of opening.attributes) {
    gaps.set(written, position);
    position = endOf(written);
  }
  for (const entry of attributes) {
    const written = entry.type === 'attribute' ? entry.origin : entry;
    const gap = gaps.get(written) ?? startOf(written);
    if (gap < startOf(written)) output.copy(gap, startOf(written));
    else printer.write(' ');
    gaps.delete(written);
    printAttribute(printer, entry);
  }
  for (const [removed, gap] of gaps) {
    if (output.source.slice(gap, startOf(removed)).trim() !== '') output.copy(gap, startOf(removed));
  }
  output.copy(position, endOf(opening));
}

function printAttribute(printer: Printer, entry: Attribute): void {
  if (entry.type !== 'attribute') return printer.splice(startOf(entry), endOf(entry));
  printer.blamed(entry.origin, () => printGeneratedAttribute(printer, entry));
}

function printGeneratedAttribute(printer: Printer, { name, value, spelledAt }: GeneratedAttribute): void {
  if (name !== undefined) printer.output.echo(name, spelledAt);
  printer.write(name === undefined ? '{...' : `${name}={`);
  printer.print(value);
  printer.write('}');
}

function printChildren(printer: Printer, children: Code[]): void {
  children.forEach((child, index) => {
    // Two texts that only now touch must not merge: whitespace means something else inside one text.
    if (child.type === 'JSXText' && children[index - 1]?.type === 'JSXText') printer.write('{}');
    if (printer.isJsx(child)) return printer.print(child);
    printer.blamed(child.type === 'blamed' ? child.origin : printer.origin, () => {
      printer.write('{');
      printer.print(child);
      printer.write('}');
    });
  });
}
