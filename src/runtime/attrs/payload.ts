// The attributes that the server wrote go in the payload. The element cannot tell, because scripts and directives write to it too.
import type { Attributes } from '../internals/attributes'
import { takeOwnId } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'

const PAYLOAD_KEY = 'pageAttrs'

interface Note {
  write: (attributes: Attributes) => void
  read: () => Attributes
}

/** The component's place in the payload. Each that the server renders, or that hydrates, must take one as it starts. */
export function takeNote(instance: Instance): Note {
  const id = takeOwnId(instance)
  const payload = appOf(instance).payload as { [PAYLOAD_KEY]?: Record<string, Attributes> }
  return {
    write(attributes) {
      payload[PAYLOAD_KEY] ??= {}
      payload[PAYLOAD_KEY][id] = attributes
    },
    read: () => payload[PAYLOAD_KEY]?.[id] ?? { props: {} },
  }
}
