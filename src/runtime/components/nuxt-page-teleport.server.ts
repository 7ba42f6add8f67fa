import type { DefineSetupFnComponent } from 'vue'
import { defineServerComponent } from '../internals/render'
import { teleportOptions } from '../outlets/options'
import { renderTeleport } from '../outlets/server'
import type { TeleportProps } from '../outlets/types'

/** Sends its slot to the `<NuxtPageOutlet>` named `to`. The content stays a child of the page. */
const NuxtPageTeleport: DefineSetupFnComponent<TeleportProps> = defineServerComponent<TeleportProps>(teleportOptions, (instance, { to }, push) => renderTeleport(instance, to, push))

export default NuxtPageTeleport
