// What each component's two sides have in common. Development checks the props, with better messages than Vue's.
export const outletOptions = { name: 'NuxtPageOutlet', props: ['name', 'as'] as Array<'name' | 'as'> }
export const teleportOptions = { name: 'NuxtPageTeleport', inheritAttrs: false, props: ['to'] as Array<'to'> }
