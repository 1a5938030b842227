/**
 * Keeps a busy server from holding on to every page that it has rendered.
 *
 * React ends a render by making an Error inside `setImmediate`. The Error's stack holds the callback's
 * `this`: an Immediate, which is still linked to those of other requests. So each request keeps the
 * ones before it alive (github.com/react/react/issues/37288). A bound callback has no such `this`.
 */
export function unlinkImmediates(): void {
  globalThis.setImmediate = new Proxy(setImmediate, {
    apply: (schedule, _, [callback, ...values]: unknown[]) =>
      Reflect.apply(schedule, undefined, [
        typeof callback === "function" ? callback.bind(undefined) : callback,
        ...values,
      ]),
  });
}
