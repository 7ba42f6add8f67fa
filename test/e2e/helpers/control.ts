import { expect, onTestFinished } from 'vitest'
import { PAGE_PATIENCE } from '../../../src/runtime/hold/patience'
import { textsOf } from '../../support/apps'

/** In `layout`, unless the path names another. */
export const inLayout = (path, layout = 'outlet') => path.includes('layout=') ? path : `${path}${path.includes('?') ? '&' : '?'}layout=${layout}`

/** Makes `pause(name)` in the fixture wait, until the returned function is called. */
export async function hold(page, name) {
  await page.evaluate((name) => {
    window.holds = { ...window.holds, [name]: Promise.withResolvers() }
  }, name)
  return () => page.evaluate(name => window.holds[name].resolve(), name)
}

/**
 * Takes over the tab's timers of `minimum` milliseconds or more, such as the module's, so that none runs out by itself.
 * `list` gives the milliseconds of those that are set, and `run` runs those that are shorter than `limit`.
 */
export async function holdTimers(page, minimum = PAGE_PATIENCE) {
  await page.evaluate(async (minimum) => {
    // Nuxt sets such a timer too, once the browser is idle.
    if (window.useNuxtApp) await new Promise(requestIdleCallback)
    else window.requestIdleCallback = () => {}

    const { setTimeout, clearTimeout } = window
    window.timers = new Map()
    window.setTimeout = (run, ms = 0, ...args) => {
      if (ms < minimum) return setTimeout(run, ms, ...args)
      const id = setTimeout(() => {})
      window.timers.set(id, { run, ms })
      return id
    }
    window.clearTimeout = (id) => {
      window.timers.delete(id)
      clearTimeout(id)
    }
    window.runTimers = (limit) => {
      for (const [id, { run, ms }] of [...window.timers]) {
        if (ms < limit && window.timers.delete(id)) run()
      }
    }
  }, minimum)
  return {
    list: () => page.evaluate(() => [...window.timers.values()].map(({ ms }) => ms)),
    run: (limit = Infinity) => page.evaluate(limit => window.runTimers(limit), limit),
  }
}

/** Opens `path` with `pause(name)` held from the start, so that the app stays in hydration. */
export async function visitHeld(app, path, name) {
  const tab = await app.open()
  const { page } = tab
  const script = await page.addInitScript(name => void (window.holds = { [name]: Promise.withResolvers() }), name)
  onTestFinished(() => script.dispose())
  await page.goto(app.url(path))
  await untilPaused(page, name)
  return { ...tab, release: () => page.evaluate(name => window.holds[name].resolve(), name) }
}

export function untilPaused(page, name) {
  return page.waitForFunction(name => window.paused?.includes(name), name)
}

export function until(page, step, name) {
  return page.waitForFunction(([step, name]) => window[step] === name, [step, name])
}

export function waitFrames(page, count = 3) {
  return page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame)
  }, count)
}

/** Notes "page:other" on each animation frame. The returned function gives the changes so far. */
async function sampleFrames(page, other) {
  await page.evaluate((other) => {
    const text = name => [...document.querySelectorAll(`[data-test="${name}"]`)].map(element => element.textContent.trim()).join('+')
    window.samples = []
    ;(function sample() {
      const frame = `${text('page')}:${text(other)}`
      if (window.samples.at(-1) !== frame) window.samples.push(frame)
      requestAnimationFrame(sample)
    })()
  }, other)
  return async () => {
    await waitFrames(page)
    return page.evaluate(() => window.samples)
  }
}

export const setState = (page, key, value) => page.evaluate(([key, value]) => void (window.useNuxtApp().payload.state[`$s${key}`] = value), [key, value])

/** Visits `path`, and samples the page's name beside the text of `other` in each frame from then on. */
export async function watchFrames(app, path, other) {
  const tab = await app.visit(path)
  const frames = await sampleFrames(tab.page, other)
  const arrive = async (name) => {
    await expect.poll(() => tab.texts('page')).toEqual(name ? [name] : [])
    await waitFrames(tab.page)
  }
  const go = (path, name) => tab.push(path).then(() => arrive(name))
  return { ...tab, frames, arrive, go, setState: (key, value) => setState(tab.page, key, value) }
}

/** Expects these texts, by `data-test` name, in the HTML, and then `later` in a browser that has no complaint. */
export async function expectTexts(app, path, served, later = {}) {
  const { html } = await app.get(path)
  expect(Object.fromEntries(Object.keys(served).map(name => [name, textsOf(html, name)]))).toEqual(served)
  const tab = await app.visit(path)
  for (const [name, texts] of Object.entries({ ...served, ...later })) await expect.poll(() => tab.texts(name)).toEqual(texts)
  expect(tab.problems).toEqual([])
  return { ...tab, html }
}

/** Expects an element for each of these `data-test` names, and each such element to count its first click. */
export async function expectClickable(page, ...names) {
  for (const name of names) {
    const elements = await page.locator(`[data-test="${name}"]`).all()
    expect(elements, `the elements named ${name}`).not.toHaveLength(0)
    for (const element of elements) {
      await element.dispatchEvent('click')
      expect(await element.getAttribute('data-clicks')).toBe('1')
    }
  }
}
