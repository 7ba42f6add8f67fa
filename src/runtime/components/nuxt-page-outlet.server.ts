import { defineServerComponent } from '../internals/buffers/render'
import { outletOptions } from '../outlets/options'
import { renderOutlet } from '../outlets/server/outlet'
import type { OutletComponent } from '../outlets/types'

/** Shows what the page on screen sends to `name`, or else its slot. */
const NuxtPageOutlet: OutletComponent = defineServerComponent(outletOptions, renderOutlet)

export default NuxtPageOutlet
