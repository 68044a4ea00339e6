import { Component, type ComponentProps, type ComponentType, type CSSProperties, type ElementType, type ReactNode } from 'react';
import { Box, is, Picker, Plain, Styled } from './support.ts';

declare const on: boolean, rest: ComponentProps<'p'>, maybe: CSSProperties | undefined;
declare const Loose: ComponentType<Record<string, unknown>>;
declare class Class extends Component<{ style?: CSSProperties }> {}
declare function Link(props: {
  className?: string | ((state: { isActive: boolean }) => string);
  style?: CSSProperties | ((state: { isActive: boolean }) => CSSProperties);
}): ReactNode;

export const right = <>
  <p x-show={on} x-class={['a', { b: on }, on && 'c', null]} />
  <p style={{ position: 'absolute' }} className="a" x-show={on} x-class="b" />
  <p style={{ position: 'absolute' }} className="a" {...rest} x-show={on} x-class="b" />
  <p {...rest} x-show={on} x-class="b" />
  <p style={maybe} x-show={on} />
  <p className="a" x-show={on} ref={(node) => void is<HTMLParagraphElement | null>()(node)} />
  <Picker onPick={() => {}} x-show={on} />
  <Styled x-show={on} x-class="a" />
  <Styled {...{ className: 'a' }} x-show={on} x-class="b" />
  <Loose x-show={on} x-class="a" />
  <Box x-show={on} x-class="a" />
  <Box as="a" href="/" x-show={on} x-class="a" />
  <Link x-show={on} x-class="a" />
  <Link className={({ isActive }) => `${is<boolean>()(isActive)}`} x-class="a" />
  <Link style={({ isActive }) => ({ position: isActive ? 'fixed' : 'static' })} x-show={on} />
</>;

export const generic = <P extends { id?: string }>(Inner: ComponentType<{ data: P; style?: CSSProperties }>, data: P, Tag: ElementType) => <>
  <Inner data={data} x-show={on} />
  <Tag x-show={on} />
  <Class x-show={on} />
</>;

export const wrong = <>
  <Plain x-class="a" />
  {/*    ^ TS2322 */}
  <p style={{ position: 'nowhere' }} x-show={on} />
  {/*                                ^ TS2322 */}
  <p x-class={Symbol()} />
  {/*         ^ TS2345 */}
</>;
