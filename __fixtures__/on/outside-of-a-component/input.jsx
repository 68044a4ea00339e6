import { forwardRef, useState } from 'react';

export const log = [];

// It renders its element later than it mounts.
const Popover = forwardRef(function Popover(props, ref) {
  const [isOpen, setIsOpen] = useState(false);
  Object.assign(log, { open: () => setIsOpen(true) });
  return isOpen ? <p {...props} ref={ref}>Menu</p> : null;
});

export default () => (
  <>
    <Popover x-on:click_outside={() => log.push('closed')} />
    <button />
  </>
);
