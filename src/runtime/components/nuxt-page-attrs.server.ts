import { attrsOptions } from '../attrs/element'
import type { AttrsComponent } from '../attrs/element'
import { renderAttrs } from '../attrs/server'
import { defineServerComponent } from '../internals/buffers/render'

/** Renders its one child element with the attributes that it has once the page has set its state. The page may be inside. */
const NuxtPageAttrs: AttrsComponent = defineServerComponent(attrsOptions, renderAttrs)

export default NuxtPageAttrs
