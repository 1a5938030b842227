// Events come in bursts, and each would hold a connection while it waits for its customer's lock.
// Waiting here instead leaves the rest of the pool to everyone else.
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

export function inLaneOf<T>(customerId: string, work: () => Promise<T>): Promise<T> {
  const lane = Buffer.from(customerId).reduce((sum, byte) => sum + byte, 0) % lanes.length;
  const turn = Promise.resolve(lanes[lane]).then(work);
  lanes[lane] = turn.catch(() => {});
  return turn;
}
