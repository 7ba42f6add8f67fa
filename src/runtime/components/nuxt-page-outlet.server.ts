import type { DefineSetupFnComponent } from 'vue'
import { defineServerComponent } from '../internals/render'
import { outletOptions } from '../outlets/options'
import { renderOutlet } from '../outlets/server'
import type { OutletProps } from '../outlets/types'

/** Shows what the page on screen sends to `name`, or else its slot. */
const NuxtPageOutlet: DefineSetupFnComponent<OutletProps> = defineServerComponent<OutletProps>(outletOptions, (instance, { name }, push, attrs) => push(renderOutlet(instance, name, attrs)))

export default NuxtPageOutlet
