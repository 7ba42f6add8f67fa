import { defineComponent, Fragment, h } from 'vue'
import type { DefineSetupFnComponent } from 'vue'
import { requestIdScope, useInstance } from '../internals/instance'
import { toChildren } from '../internals/slot'
import { teleportOptions } from '../outlets/options'
import { useTeleport } from '../outlets/browser'
import type { TeleportProps } from '../outlets/types'

/** Sends its slot to the `<NuxtPageOutlet>` named `to`. The content stays a child of the page. */
const NuxtPageTeleport: DefineSetupFnComponent<TeleportProps> = defineComponent((props: TeleportProps, { slots }) => {
  const instance = useInstance()
  // The server opens a scope too.
  requestIdScope(instance)
  return useTeleport(instance, () => props.to, () => h(Fragment, toChildren(slots.default?.())))
}, teleportOptions)

export default NuxtPageTeleport
