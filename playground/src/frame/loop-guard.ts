const LIMIT = 1500;

let startedAt: number | undefined;
let turns = 0;
let isOver = false;

// A message arrives only when the thread is free again. Unlike a timer, it is not delayed in a hidden frame.
const { port1, port2 } = new MessageChannel();
port1.onmessage = () => {
  startedAt = undefined;
  isOver = false;
};

/** Throws once loops have held the thread for too long, and then in every loop, so a `catch` cannot go on. */
export function loopGuard(): void {
  if (startedAt === undefined) {
    startedAt = Date.now();
    port2.postMessage(null);
  }
  // Reading the clock costs more than most loop bodies.
  isOver ||= ++turns % 16 === 0 && Date.now() - startedAt > LIMIT;
  if (isOver) throw new RangeError(`A loop ran for more than ${LIMIT / 1000} seconds, and was stopped.`);
}
