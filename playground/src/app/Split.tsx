import { type PointerEvent, type ReactNode, useRef, useState } from 'react';

const [MIN, MAX, STEP] = [20, 80, 4];

interface Props {
  direction: 'columns' | 'rows';
  label: string;
  /** The first side's share, in percent. */
  initial: number;
  first: ReactNode;
  second: ReactNode;
}

export function Split({ direction, label, initial, first, second }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState(initial);
  const [isDragging, setIsDragging] = useState(false);
  const isColumns = direction === 'columns';
  const resize = (next: number) => setSize(Math.min(Math.max(next, MIN), MAX));

  function grab({ currentTarget, pointerId }: PointerEvent) {
    currentTarget.setPointerCapture(pointerId);
    // At once, or the preview's frame could take the first move.
    setIsDragging(true);
  }

  function drag({ clientX, clientY }: PointerEvent) {
    if (!isDragging || !box.current) return;
    const { left, top, width, height } = box.current.getBoundingClientRect();
    resize(100 * (isColumns ? (clientX - left) / width : (clientY - top) / height));
  }

  return (
    <div
      ref={box}
      className="split"
      x-class={[direction, { dragging: isDragging }]}
      style={{ [isColumns ? 'gridTemplateColumns' : 'gridTemplateRows']: `${size}% 1px minmax(0, 1fr)` }}
    >
      {first}
      <div
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-orientation={isColumns ? 'vertical' : 'horizontal'}
        aria-valuemin={MIN}
        aria-valuemax={MAX}
        aria-valuenow={Math.round(size)}
        x-on:pointerdown_left_prevent={grab}
        x-on:lostpointercapture={() => setIsDragging(false)}
        x-on:pointermove={drag}
        x-on:dblclick={() => setSize(initial)}
        x-on:keydown_left_up_prevent={() => resize(size - STEP)}
        x-on:keydown_right_down_prevent={() => resize(size + STEP)}
      />
      {second}
    </div>
  );
}
