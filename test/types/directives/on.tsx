import type { ComponentProps, KeyboardEvent, MouseEvent } from 'react';
import { Button, Choice, is, Picker, Plain } from './support.ts';

type Click = MouseEvent<HTMLButtonElement>;
declare const rest: ComponentProps<'button'>, maybe: (() => void) | undefined, names: string[];
declare const onClick: (event: Click) => void, onKey: (event: KeyboardEvent) => void, onName: (name: string) => void;

export const right = <>
  <button x-on:click={(event) => is<Click>()(event)} />
  <button x-on:click_stop_once={(event) => is<Click>()(event)} />
  <input x-on:keydown_enter={(event) => is<KeyboardEvent<HTMLInputElement>>()(event)} />
  <form x-on:submit_prevent />
  <button onClick={maybe} x-on:click_stop={maybe} x-on:click_prevent x-on:keyup={onKey} />
  <button onClick={() => {}} x-on:click_ctrl={(event) => is<Click>()(event)} x-on:click={(event) => is<Click>()(event)} />
  <button onClick={(event) => is<Click>()(event)} {...rest} x-on:click={(event) => is<Click>()(event)} />
  <button {...rest} x-on:click_self={(event) => is<Click>()(event)} />
  <Picker onPick={() => {}} x-on:pick={(name, index) => [is<string>()(name), is<number>()(index)]} />
  <Picker onPick={onName} x-on:pick_stop={(_, index) => is<number>()(index)} />
  <Choice options={names} value={names.join()} onChange={onName} x-on:change={(name) => is<string>()(name)} />
  <Button x-on:click_stop={(event) => is<number>()(event.clientX)} x-on:click_prevent x-show={maybe} />
  <Button onClick={onClick} x-on:click_stop={onClick} />
  <Button onClick={(event) => is<number>()(event.clientX)} x-on:click={onClick} />
</>;

export const wrong = <>
  <button x-on:click={(event) => event.key} />
  {/*                                  ^ TS2339 */}
  <button x-on:click_stop={(event) => event.key} />
  {/*                                       ^ TS2339 */}
  <button x-on:click={onKey} />
  {/*     ^ TS2322 */}
  <button x-on:click_stop={onKey} />
  {/*     ^ TS2322 */}
  <button onClick={maybe} x-on:click={onKey} />
  {/*                     ^ TS2322 */}
  <button x-on:click_stop={names} />
  {/*                      ^ TS2345 */}
  <Plain x-on:click={maybe} />
  {/*    ^ TS2322 */}
  <Plain x-on:click_stop={onKey} />
  {/*    ^ TS2322 */}
  <Plain onClick={onKey} x-on:click={onKey} />
  {/*                    ^ TS2322 */}
</>;
