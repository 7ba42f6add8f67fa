// @ts-expect-error `<script setup>` compiles to withAsyncContext, but Vue publishes no type for it
import { withAsyncContext } from 'vue'

/** In setup: awaits `work`, then runs `rest` with the same component current. */
export async function resumeAfter<Result>(work: () => Promise<unknown>, rest: () => Result): Promise<Result> {
  const [done, restore] = withAsyncContext(work)
  await done
  restore()
  return rest()
}
