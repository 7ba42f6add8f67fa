import type { SetupContext } from 'vue'
import { useAttrsElement } from '../attrs/browser'
import { attrsOptions } from '../attrs/element'
import type { AttrsComponent } from '../attrs/element'
import { useInstance } from '../internals/component/instance'
import type { Render } from '../internals/component/slot'

const setup = (_: object, context: SetupContext): Render => useAttrsElement(useInstance(), context)

/** Renders its one child element with the attributes that it has once the page has set its state. The page may be inside. */
const NuxtPageAttrs = { ...attrsOptions, setup } as unknown as AttrsComponent

export default NuxtPageAttrs
