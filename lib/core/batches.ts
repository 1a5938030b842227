/** Keeps each statement, and the memory that it takes, small. */
export function* inBatches<T>(all: T[], size = 1000): Generator<T[]> {
  for (let start = 0; start < all.length; start += size) yield all.slice(start, start + size);
}
