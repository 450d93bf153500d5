/** Returns a function that calls `run` with its last arguments once `wait` milliseconds have passed without a call. */
export function debounce<Args extends unknown[]>(
  run: (...args: Args) => unknown,
  { wait }: { wait: number },
): (...args: Args) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (...args) => {
    clearTimeout(timer);
    timer = setTimeout(() => run(...args), wait);
  };
}
