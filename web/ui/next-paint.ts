/** A page that is not on the screen paints nothing. */
const LONGEST_WAIT_MS = 100;

/** Resolves once what has been changed so far has been painted. */
export const nextPaint = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
