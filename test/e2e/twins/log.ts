import { randomUUID } from 'node:crypto'
import { expect } from 'vitest'

/** Each line that the server has logged since the test began, or since this was last asked. */
export async function takeServerProblems(app) {
  // The log comes through a pipe, so a line of our own tells when all before it has come.
  const mark = randomUUID()
  await app.get(`/api/log?mark=${mark}`)
  await expect.poll(app.output, { interval: 2 }).toContain(mark)
  return app.takeServerLog().split('\n').filter(line => line.trim() && !line.includes(mark))
}
