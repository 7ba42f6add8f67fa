<script setup>
import { Suspense, Teleport, defineComponent, h, nextTick, onMounted, shallowRef } from 'vue'
import { NuxtPageTeleport } from '#components'
import { providePageState, usePageStateList } from '#imports'

const defineSender = setup => defineComponent(setup, { props: { id: { type: Number, required: true } } })
const toOutlet = to => defineSender(({ id }) => () => h(NuxtPageTeleport, { to }, () => h('b', id)))

const Provider = defineSender(({ id }) => {
  providePageState('ids', id)
  return () => h('b', id)
})

const SENDERS = {
  vue: defineSender(({ id }) => () => h(Teleport, { to: '#target', defer: true }, h('b', id))),
  multiple: toOutlet('multiple'),
  single: toOutlet('single'),
  list: Provider,
  arriving: defineSender(({ id }) => () => h(NuxtPageTeleport, { to: 'multiple' }, () => h(Provider, { id }))),
}

const sender = shallowRef()
const ids = shallowRef([])
const List = defineComponent(() => {
  const list = usePageStateList('ids')
  return () => h('p', list.value.join())
})

function Senders() {
  const senders = ids.value.map(id => h(sender.value, { id, key: id }))
  // In a new Suspense the list arrives with the senders, as on a navigation, and must ask which of them are going to show.
  const isArriving = sender.value === SENDERS.arriving && senders.length
  return isArriving ? h(Suspense, null, () => h('div', [senders, h(List)])) : senders
}

/** Includes the work of mutation observers, and of the updates that they cause. */
async function timeChange(next) {
  await new Promise(resolve => setTimeout(resolve, 20))
  const start = performance.now()
  ids.value = next
  await nextTick()
  await nextTick()
  return performance.now() - start
}

onMounted(() => {
  window.time = async (kind, count) => {
    sender.value = SENDERS[kind]
    const all = Array.from({ length: count }, (_, id) => id)
    const mount = await timeChange(all)
    const shown = document.querySelectorAll('b').length
    if (shown !== (kind === 'single' ? 1 : count)) throw new Error(`${kind} shows ${shown} of ${count}`)
    return { mount, reverse: await timeChange(all.toReversed()), unmount: await timeChange([]) }
  }
})
</script>

<template>
  <main hidden>
    <div id="target" />
    <NuxtPageOutlet
      name="multiple"
      multiple
    />
    <NuxtPageOutlet name="single" />
    <List />
    <div><Senders /></div>
  </main>
</template>
