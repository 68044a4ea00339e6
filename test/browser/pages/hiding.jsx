import { createContext, Suspense, useEffect, useState } from 'react';
import { log } from './stage.jsx';

const Theme = createContext();
const Ignores = () => <b>Secret</b>;
const Overrides = (props) => (
  <b {...props} style={{ display: 'flex' }}>
    Secret
  </b>
);
const Passes = (props) => <b {...props}>Secret</b>;
const Several = () => [<b key="a">Secret</b>, <b key="b">Secret</b>];

function useShown() {
  const [isShown, setIsShown] = useState(false);
  window.setModel = setIsShown;
  return isShown;
}

const Flex = () => <style>{'.flex { display: flex !important }'}</style>;

export const Ignored = () => <Ignores x-show={useShown()} />;
export const Overridden = () => <Overrides x-show={useShown()} />;
export const Siblings = () => <Several x-show={useShown()} />;
export const Provided = () => (
  <Theme.Provider value={1} x-show={useShown()}>
    <b>Secret</b>
  </Theme.Provider>
);
export const Suspended = () => (
  <Suspense x-show={useShown()}>
    <b>Secret</b>
  </Suspense>
);
export const Passed = () => <Passes x-show={useShown()} />;
export const Important = () => (
  <>
    <Flex />
    <b className="flex" x-show={useShown()}>
      Secret
    </b>
  </>
);
export const PassedImportant = () => (
  <>
    <Flex />
    <Passes className="flex" x-show={useShown()} />
  </>
);

function Later() {
  const [isLoaded, setIsLoaded] = useState(false);
  useEffect(() => {
    setIsLoaded(true);
    window.isAlive = true;
    return () => void (window.isAlive = false);
  }, []);
  return isLoaded ? (
    <b>
      Secret
      <input />
    </b>
  ) : (
    <i />
  );
}
export const Late = () => <Later x-show={useShown()} />;

export const Modal = () => (
  <div style={{ padding: 50 }} x-on:click_self={() => log('closed')}>
    <input defaultValue="some text" />
  </div>
);

export const LateEvents = () => (
  <>
    <p popover="manual" x-on:beforetoggle={() => log('beforetoggle')} x-on:toggle={() => log('toggle')} />
    <b style={{ transition: 'opacity 10ms' }} x-on:transitionstart={() => log('transitionstart')}>
      Fades
    </b>
    <div style={{ height: 20, overflow: 'auto' }} x-on:scrollend={() => log('scrollend')}>
      <div style={{ height: 200 }} />
    </div>
    <input type="file" x-on:cancel={() => log('cancel')} />
    <button
      x-on:fullscreenchange={() => log('fullscreenchange')}
      onClick={({ target }) => target.requestFullscreen()}
    />
  </>
);
