/*
 * Vapor components, from Vue 3.6 on, in the browser. The server renders them as ordinary ones. Relies on these:
 * - Such an instance has a `block` in place of vnodes: a node, a list, another instance, or a fragment with `nodes`.
 * - A Suspense counts in `deps` its async setups and the suspensible ones inside it that are pending.
 * - An ordinary component that hydrates inside a Vapor one is cut off from the Suspense around that.
 */
import type { SuspenseBoundary } from 'vue'
import { findAncestor } from './instance'
import type { FullInstance, Instance } from './instance'

type Block = Node | Block[] | { block?: Block, pendingBlock?: Block, nodes?: Block, anchor?: Node } | null | undefined

export function isVapor(instance: Instance): boolean {
  return 'vapor' in instance && !!instance.vapor
}

/** True if setup cannot be async here, because of a Vapor component above. */
export function isCutOff(instance: Instance): boolean {
  return !(instance as FullInstance).suspense && !!findAncestor(instance, isVapor)
}

export function firstNodeOf(instance: Instance): Node | undefined {
  return findNode(instance as Block)
}

function findNode(block: Block): Node | undefined {
  if (!block || block instanceof Node) return block ?? undefined
  return Array.isArray(block) ? block.map(findNode).find(Boolean) : findNode(block.block ?? block.pendingBlock ?? block.nodes) ?? block.anchor
}

/**
 * A Vapor component hides what is inside it, so this asks each Suspense around `waiting` instead.
 * If one waits for more than them, returns a promise of its next change.
 */
export function findBusySuspense(waiting: Array<Instance | undefined>): Promise<void> | undefined {
  const expected = new Map<SuspenseBoundary, Set<unknown>>()
  for (const instance of waiting as Array<FullInstance | undefined>) {
    if (!instance?.asyncDep || instance.asyncResolved) continue
    let dependency: unknown = instance
    for (let { suspense } = instance; suspense?.pendingBranch; suspense = suspense.parent) {
      expected.set(suspense, (expected.get(suspense) ?? new Set()).add(dependency))
      dependency = suspense
    }
  }
  const [busy] = [...expected].find(([{ deps }, dependencies]) => deps > dependencies.size) ?? []
  return busy && new Promise((resolve) => {
    const { deps } = busy
    Object.defineProperty(busy, 'deps', {
      get: () => deps,
      set(value) {
        Object.defineProperty(busy, 'deps', { value, writable: true })
        resolve()
      },
    })
  })
}
