// The attributes that the server wrote go in the payload. The element cannot tell, because scripts and directives write to it too.
import type { Attributes } from '../internals/attributes/props'
import { takeOwnId } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { appOf } from '../internals/nuxt/app'

/** Each note is JSON. As the key of an object, a name such as `__proto__` or `__nuxt_error` would mean something to Nuxt. */
interface Payload {
  pageAttrs?: Record<string, string>
}

/** Server only: takes the component's place in the payload, and returns the function that fills it. Each must do so as it starts. */
export function reserveNote(instance: Instance): (attributes: Attributes) => void {
  const id = takeOwnId(instance)
  const payload = appOf(instance).payload as Payload
  return (attributes) => {
    payload.pageAttrs ??= {}
    payload.pageAttrs[id] = JSON.stringify(attributes)
  }
}

/** The same for each that hydrates. */
export function takeNote(instance: Instance): Attributes {
  const id = takeOwnId(instance)
  const note = (appOf(instance).payload as Payload).pageAttrs?.[id]
  return note ? JSON.parse(note) : { props: {} }
}
