/** The names of React's events and of the keyboard's keys. */
import { camelCase, capitalise } from '../../../syntax/words.ts';

/** What an event carries, which decides the modifiers it can take. A component's own events are `custom`. */
export type EventKind = 'key' | 'mouse' | 'touch' | 'plain' | 'custom';

const EVENTS: Record<Exclude<EventKind, 'custom'>, string> = {
  key: 'KeyDown KeyPress KeyUp',
  mouse: `AuxClick Click ContextMenu DoubleClick Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop
    GotPointerCapture LostPointerCapture MouseDown MouseEnter MouseLeave MouseMove MouseOut MouseOver MouseUp
    PointerCancel PointerDown PointerEnter PointerLeave PointerMove PointerOut PointerOver PointerUp Wheel`,
  touch: 'TouchCancel TouchEnd TouchMove TouchStart',
  plain: `Abort AnimationCancel AnimationEnd AnimationIteration AnimationStart BeforeInput BeforeToggle Blur Cancel
    CanPlay CanPlayThrough Change Close CompositionEnd CompositionStart CompositionUpdate Copy Cut DurationChange
    Emptied Encrypted Ended Error Focus FullscreenChange FullscreenError Input Invalid Load LoadedData LoadedMetadata
    LoadStart Paste Pause Play Playing Progress RateChange Reset Resize Scroll ScrollEnd Seeked Seeking Select Stalled
    Submit Suspend TimeUpdate Toggle TransitionCancel TransitionEnd TransitionRun TransitionStart VolumeChange Waiting`,
};

export interface ReactEvent {
  /** The prop's name after `on`. */
  name: string;
  kind: EventKind;
}

const BY_LOWER_CASE = new Map<string, ReactEvent>(
  Object.entries(EVENTS).flatMap(([kind, names]) =>
    names.split(/\s+/).map((name) => [name.toLowerCase(), { name, kind: kind as EventKind }] as const),
  ),
);

/** Events of DOM elements that React has no prop for. */
export const NATIVE_EVENTS = new Set(
  `animationcancel beforematch command contentvisibilityautostatechange contextlost contextrestored cuechange
  enterpictureinpicture formdata leavepictureinpicture pointerrawupdate scrollsnapchange scrollsnapchanging search
  securitypolicyviolation selectionchange selectstart slotchange webglcontextlost webglcontextrestored`.split(
    /\s+/,
  ),
);

export const EVENT_NAMES: readonly string[] = [...new Set([...BY_LOWER_CASE.keys(), ...NATIVE_EVENTS])];

// React's focus events bubble, so they are the DOM's focusin and focusout.
const RENAMED = new Map([
  ['dblclick', 'doubleclick'],
  ['focusin', 'focus'],
  ['focusout', 'blur'],
]);

export function findEvent(written: string): ReactEvent {
  const name = camelCase(written);
  return (
    BY_LOWER_CASE.get(RENAMED.get(name) ?? name.toLowerCase()) ?? { name: capitalise(name), kind: 'custom' }
  );
}

/** How x-on spells the event of a prop: `pick` for `onPick`. Nothing for `onClickCapture`, which a modifier reaches. */
export function argumentFor(prop: string): string | undefined {
  const name = /^on([A-Z][^_]*)$/.exec(prop)?.[1];
  if (
    !name ||
    (name.endsWith('Capture') && BY_LOWER_CASE.has(name.slice(0, -'Capture'.length).toLowerCase()))
  )
    return undefined;
  const spellings = [name.toLowerCase(), name.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase())];
  return spellings.find((each) => findEvent(each).name === name);
}

/** Short names, and the values of `event.key` that they stand for. */
export const KEY_ALIASES = new Map([
  ['enter', ['enter']],
  ['tab', ['tab']],
  ['delete', ['delete', 'backspace']],
  ['esc', ['escape']],
  ['space', [' ']],
  ['up', ['arrowup']],
  ['down', ['arrowdown']],
  ['left', ['arrowleft']],
  ['right', ['arrowright']],
  ['slash', ['/']],
  ['backslash', ['\\']],
  ['comma', [',']],
  ['period', ['.']],
  ['question', ['?']],
  ['plus', ['+']],
  ['minus', ['-']],
  ['equal', ['=']],
  ['semicolon', [';']],
  ['quote', ["'"]],
  ['backquote', ['`']],
  ['bracketleft', ['[']],
  ['bracketright', [']']],
]);

// The named values of `event.key` in the UI Events standard, less those of television sets and phones.
const KEY_NAMES = new Set(
  `alt altgraph capslock control fn fnlock hyper meta numlock scrolllock shift super symbol symbollock arrowdown
  arrowleft arrowright arrowup end home pagedown pageup backspace clear copy crsel cut eraseeof exsel insert paste
  redo undo accept again attn cancel contextmenu escape execute find help pause play props select zoomin zoomout
  brightnessdown brightnessup eject logoff power poweroff printscreen hibernate standby wakeup allcandidates
  alphanumeric codeinput compose convert dead finalmode groupfirst grouplast groupnext groupprevious modechange
  nextcandidate nonconvert previouscandidate process singlecandidate hangulmode hanjamode junjamode eisu hankaku
  hiragana hiraganakatakana kanamode kanjimode katakana romaji zenkaku zenkakuhankaku channeldown channelup close
  mailforward mailreply mailsend mediaclose mediafastforward mediapause mediaplay mediaplaypause mediarecord
  mediarewind mediastop mediatracknext mediatrackprevious new open print save spellcheck audiovolumedown
  audiovolumemute audiovolumeup microphonetoggle microphonevolumedown microphonevolumemute microphonevolumeup
  browserback browserfavorites browserforward browserhome browserrefresh browsersearch browserstop
  unidentified`.split(/\s+/),
);

/** The values of `event.key`, in lower case, that a modifier names. */
export function findKeys(modifier: string): string[] | undefined {
  const name = modifier.toLowerCase();
  if ([...modifier].length === 1) return [name];
  const key = name.replaceAll('-', '');
  return (
    KEY_ALIASES.get(key) ??
    (KEY_NAMES.has(key) || /^(f([1-9]|1\d|2[0-4])|soft[1-4])$/.test(key) ? [key] : undefined)
  );
}
