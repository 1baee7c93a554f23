import { useCallback, useLayoutEffect, useReducer, useRef } from 'preact/hooks';

/** Draws the component again whenever the bench changes. */
export function useChanges(bench: { onChange?: () => void }): void {
  const [, redraw] = useReducer<number, undefined>((count) => count + 1, 0);
  useLayoutEffect(() => {
    bench.onChange = () => redraw(undefined);
    return () => (bench.onChange = undefined);
  }, [bench]);
}

/** A function that is always the same, and calls the latest `action`, so that what uses it need not be drawn again. */
export function useStable<Value>(action: (value: Value) => void): (value: Value) => void {
  const latest = useRef(action);
  latest.current = action;
  return useCallback((value) => latest.current(value), []);
}

/** For an on-screen key, which must not take the keyboard from the screen. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

/** How far across and down `element` the pointer is, each from 0 to 1. */
export function fractionsOf({ clientX, clientY }: MouseEvent, element: Element): [number, number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [(clientX - left) / width, (clientY - top) / height];
}
