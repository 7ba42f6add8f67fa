/*
 * Vapor components, from Vue 3.6 on, in the browser. The server renders them as ordinary ones. Relies on these:
 * - Such an instance has a `block` in place of vnodes: a node, a list, another instance, or a fragment with `nodes`.
 * - A Suspense counts in `deps` its async setups and the suspensible ones inside it that are pending.
 * - An ordinary component that hydrates inside a Vapor one is cut off from the Suspense around that.
 */
import type { SuspenseBoundary } from 'vue'
import { pendingSetupOf } from './setup'
import { findAncestor } from './instance'
import type { FullInstance, Instance } from './instance'
import { keptPending } from './suspense'

type Block = Node | Block[] | { block?: Block, pendingBlock?: Block, nodes?: Block, anchor?: Node } | null | undefined

export function isVapor(instance: Instance): boolean {
  return 'vapor' in instance && Boolean(instance.vapor)
}

/** True if setup cannot be async here, because of a Vapor component above. */
export function isCutOff(instance: Instance): boolean {
  return !(instance as FullInstance).suspense && findAncestor(instance, isVapor) !== undefined
}

export function firstNodeOf(instance: Instance): Node | undefined {
  return findNode(instance as Block)
}

function findNode(block: Block): Node | undefined {
  if (!block) return
  if (block instanceof Node) return block
  if (Array.isArray(block)) return block.map(findNode).find(Boolean)
  return findNode(block.block ?? block.pendingBlock ?? block.nodes) ?? block.anchor
}

/**
 * A Vapor component hides what is inside it, so this asks each Suspense around the `waiting` components instead.
 * If a Suspense waits for more than those and `keepPending`, returns a promise of its next change.
 */
export function findBusySuspense(waiting: Array<Instance | undefined>): Promise<void> | undefined {
  const pending = waiting.filter(instance => instance && pendingSetupOf(instance)) as FullInstance[]
  const kept = [...keptPending].filter(({ suspense, pendingId }) => suspense.pendingId === pendingId && !suspense.isUnmounted)
  const knownDependencies = new Map<SuspenseBoundary, Set<unknown>>()
  for (const waiter of [...pending, ...kept]) {
    let dependency: unknown = waiter
    for (let suspense: SuspenseBoundary | null = waiter.suspense; suspense?.pendingBranch; suspense = suspense.parent) {
      const known = knownDependencies.get(suspense) ?? new Set()
      knownDependencies.set(suspense, known.add(dependency))
      dependency = suspense
    }
  }
  for (const [suspense, known] of knownDependencies) {
    if (suspense.deps > known.size) return nextChangeOf(suspense)
  }
}

/** Several walks may wait for one Suspense. */
const nextChanges = /* @__PURE__ */ new WeakMap<SuspenseBoundary, Promise<void>>()

function nextChangeOf(suspense: SuspenseBoundary): Promise<void> {
  const { deps } = suspense
  const nextChange = nextChanges.get(suspense) ?? new Promise<void>((resolve) => {
    Object.defineProperty(suspense, 'deps', {
      get: () => deps,
      set(value) {
        Object.defineProperty(suspense, 'deps', { value, writable: true })
        nextChanges.delete(suspense)
        resolve()
      },
    })
  })
  nextChanges.set(suspense, nextChange)
  return nextChange
}
