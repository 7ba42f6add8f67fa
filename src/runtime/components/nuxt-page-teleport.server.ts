import { defineServerComponent } from '../internals/buffers/render'
import { teleportOptions } from '../outlets/options'
import { renderTeleport } from '../outlets/server/teleport'
import type { TeleportComponent } from '../outlets/types'

/** Sends its slot to the `<NuxtPageOutlet>` named `to`. The content stays a child of the page. */
const NuxtPageTeleport: TeleportComponent = defineServerComponent(teleportOptions, renderTeleport)

export default NuxtPageTeleport
