import type { SetupContext, VNode } from 'vue'
import { requestIdScope, useInstance } from '../internals/component/instance'
import { renderDefaultSlot } from '../internals/component/slot'
import { watchTeleport } from '../outlets/browser/development'
import { useTeleport } from '../outlets/browser/teleport'
import { teleportOptions } from '../outlets/options'
import type { TeleportComponent, TeleportProps } from '../outlets/types'

function setup(props: TeleportProps, { slots }: SetupContext): () => VNode {
  const instance = useInstance()
  // The server opens a scope too.
  requestIdScope(instance)
  if (import.meta.dev) watchTeleport(instance)
  return useTeleport(instance, props, () => renderDefaultSlot(slots))
}

/** Sends its slot to the `<NuxtPageOutlet>` named `to`. The content stays a child of the page. */
const NuxtPageTeleport = { ...teleportOptions, setup } as unknown as TeleportComponent

export default NuxtPageTeleport
