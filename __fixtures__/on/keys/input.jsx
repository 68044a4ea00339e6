export const log = [];
const say = (name) => () => log.push(name);

export default function App() {
  return (
    <>
      <input
        x-on:keydown_enter={say('enter')}
        x-on:keydown_tab={say('tab')}
        x-on:keydown_delete={say('delete')}
        x-on:keydown_esc={say('esc')}
        x-on:keydown_space={say('space')}
        x-on:keydown_up={say('up')}
        x-on:keydown_down={say('down')}
        x-on:keydown_left={say('left')}
        x-on:keydown_right={say('right')}
        x-on:keydown_s={say('s')}
        x-on:keydown_K={say('K')}
        x-on:keydown_1={say('1')}
        x-on:keydown_é={say('é')}
        x-on:keydown_pageDown={say('pageDown')}
        x-on:keydown_PAGEUP={say('PAGEUP')}
        x-on:keydown_home={say('home')}
        x-on:keydown_f2={say('f2')}
        x-on:keydown_escape={say('escape')}
      />
    </>
  );
}
