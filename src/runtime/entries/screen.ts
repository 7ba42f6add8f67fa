/*
 * Which entries are on screen, in the browser. Lifecycle hooks alone cannot tell: Vue drops them when a transition is
 * interrupted. So an entry that may be about to come or go is checked after each change to the document, before the paint.
 */
import { nextTick, onActivated, onDeactivated, onErrorCaptured, onScopeDispose, queuePostFlushCb } from 'vue'
import type { ComponentPublicInstance } from 'vue'
import { perApp } from '../app-state'
import { findAncestor, isAlive, isKeepAlive, isSetupError, runInScope, toBareHook } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { onceMounted } from '../internals/hydration/mounted'
import { isArriving, isLeaving } from '../internals/component/suspense'
import { isOnScreen, isReplaced } from '../internals/component/tree'
import { addEntry, readEntries, removeEntry } from './store'
import type { Entry, Offers } from './store'
import { useNuxtApp } from '#app/nuxt'

export interface FollowOptions {
  /** By default, whether the owner is. */
  isOnScreen?: () => boolean
  /** The entry has left the screen. A kept-alive one may return. */
  onHide?: () => void
  /** The entry has left for good. */
  onEnd?: () => void
  /** The entry can leave the screen while its owner stays as it is. */
  isRestless?: boolean
}

export interface Follower {
  /** Brings the screen up to date now, if this entry has come or gone. */
  sync: () => void
  stop: () => void
}

export interface Screen {
  /** The check of each entry that may come or go. It returns true if the entry did. Entries at rest cost nothing. */
  checks: Set<() => boolean>
  /** Run after the checks. */
  listeners: Set<() => void>
  /** The components whose setup threw. Vue goes on to mount such a page. */
  failed: WeakSet<Instance>
  /** Notes those from now on. Component tests mount several roots. */
  hearFailures: (root: Instance) => void
  /** Runs the checks and the listeners. */
  updateNow: () => void
  /** Does so once Vue has patched the document, and before the hooks that it queues from now on. `task` runs first. */
  queueUpdate: (task?: () => void) => void
}

const screenOf = /* @__PURE__ */ perApp(createScreen)

export function useScreen(): Screen {
  return screenOf(useNuxtApp())
}

function createScreen(): Screen {
  const tasks: Array<() => void> = []
  const roots = new WeakSet<Instance>()
  const screen: Screen = {
    checks: new Set(),
    listeners: new Set(),
    failed: new WeakSet(),
    hearFailures(root) {
      if (!roots.has(root)) onErrorCaptured(noteFailure, root)
      roots.add(root)
    },
    // Vue keeps flags on a function that it queues, so that one is not shared.
    updateNow: () => update(),
    queueUpdate(task) {
      if (task) tasks.push(task)
      queuePostFlushCb(update)
    },
  }

  function update(): void {
    for (const task of tasks.splice(0)) task()
    let hasChanged = false
    for (const check of screen.checks) hasChanged = check() || hasChanged
    for (const listener of screen.listeners) listener()
    // An outlet may just have placed content that has entries of its own.
    if (hasChanged && screen.listeners.size) update()
  }

  // The root keeps this for good. Made for an entry, it could keep that entry's layout too.
  function noteFailure(_: unknown, target: ComponentPublicInstance | null, info: string): void {
    if (!target || !isSetupError(info)) return
    screen.failed.add(target.$)
    screen.queueUpdate()
  }

  new MutationObserver(update).observe(document, { childList: true, subtree: true })
  return screen
}

const followedOwners = /* @__PURE__ */ new WeakSet<Instance>()

/** Brings the screen up to date in the flush in which a kept-alive `owner` comes or goes. */
function followActivation(screen: Screen, owner: Instance): void {
  if (followedOwners.has(owner)) return
  followedOwners.add(owner)
  // The caller may be an `onActivated` hook. Vue would run that again if a hook were added now.
  nextTick(() => {
    if (!isAlive(owner)) return
    for (const onChange of [onActivated, onDeactivated]) onChange(toBareHook(screen.queueUpdate), owner)
  })
}

/** True if the entry is about to be on screen: `afterNavigation`, or else in the page that is there now. */
export function isUpcoming({ owner, isShown }: Entry, afterNavigation = true): boolean {
  const isElsewhere = afterNavigation ? isLeaving : isArriving
  return isShown !== false && !isElsewhere(owner)
}

/** The entries of `key` that are about to be on screen, the winner first. */
export function readUpcoming<Value>({ all }: Offers<Value>, key: string, afterNavigation = true): Array<Entry<Value>> {
  return readEntries(all, key).filter(entry => isUpcoming(entry, afterNavigation))
}

/** Offers the entry, and keeps `entry.isShown` in step with the document, until the owner is unmounted and off screen. */
export function followScreen<Value>({ all, shown }: Offers<Value>, entry: Entry<Value>, options: FollowOptions = {}): Follower {
  const { owner } = entry
  const screen = useScreen()
  const isKeptAlive = findAncestor(owner, isKeepAlive) !== undefined
  const isInContent = findAncestor(owner, ({ type }) => type.name === 'NuxtPageTeleport') !== undefined
  // These leave the screen without being unmounted.
  const isRestless = options.isRestless || isKeptAlive || isInContent
  let isStopped = false

  function hasMoved(): boolean {
    const isVisible = !screen.failed.has(owner) && (options.isOnScreen?.() ?? isOnScreen(owner))
    if (entry.isShown !== undefined) return isVisible !== entry.isShown
    // A page that is replaced before it appears may still flash by. Its entries do not.
    return isVisible && !isLeaving(owner)
  }

  function check(): boolean {
    const hasChanged = hasMoved()
    if (hasChanged) setShown(!entry.isShown)
    const mayBeReplaced = entry.isShown && (isKeptAlive || !isAlive(owner))
    if (mayBeReplaced) setReplaced(isReplaced(owner))

    const isWorking = isAlive(owner) && !screen.failed.has(owner)
    if (!isWorking && !entry.isShown) stop()
    const isAtRest = isWorking && entry.isShown && owner.isMounted && !isRestless
    if (isAtRest) screen.checks.delete(check)
    return hasChanged
  }

  function setShown(isShown: boolean): void {
    entry.isShown = isShown
    if (isShown) return addEntry(shown, entry)
    removeEntry(shown, entry)
    entry.isReplaced = false
    options.onHide?.()
  }

  function setReplaced(isReplaced: boolean): void {
    if (isReplaced === Boolean(entry.isReplaced)) return
    // Adding it again ranks it again.
    removeEntry(shown, entry)
    entry.isReplaced = isReplaced
    addEntry(shown, entry)
  }

  function stop(): void {
    isStopped = true
    screen.checks.delete(check)
    removeEntry(shown, entry)
    removeEntry(all, entry)
    options.onEnd?.()
  }

  function sync(): void {
    if (isStopped || !hasMoved()) return
    screen.checks.add(check)
    screen.updateNow()
  }

  function onUnmount(): void {
    if (isStopped) return
    screen.checks.add(check)
    screen.queueUpdate()
  }

  screen.hearFailures(owner.root)
  runInScope(owner, () => onScopeDispose(onUnmount))
  // The observer comes too late for other `onMounted` and `onActivated` hooks.
  if (!owner.isMounted) onceMounted(owner, sync)
  if (isKeptAlive) followActivation(screen, owner)

  addEntry(all, entry)
  // An entry that takes another's place starts as that one was.
  if (entry.isShown) addEntry(shown, entry)
  screen.checks.add(check)
  check()
  return { sync, stop }
}
