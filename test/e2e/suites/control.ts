/** Makes `pause(name)` in the fixture wait, until the returned function is called. */
export async function hold(page, name) {
  await page.evaluate((name) => {
    window.holds = { ...window.holds, [name]: Promise.withResolvers() }
  }, name)
  return () => page.evaluate(name => window.holds[name].resolve(), name)
}

export function until(page, step, name) {
  return page.waitForFunction(([step, name]) => window[step] === name, [step, name])
}

export function waitFrames(page, count = 3) {
  return page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame)
  }, count)
}

/** Notes "page:title" on each animation frame. The returned function gives the changes so far. */
export async function sampleFrames(page) {
  await page.evaluate(() => {
    const text = name => [...document.querySelectorAll(`[data-test="${name}"]`)].map(element => element.textContent.trim()).join('+')
    window.samples = []
    ;(function sample() {
      const frame = `${text('page')}:${text('title')}`
      if (window.samples.at(-1) !== frame) window.samples.push(frame)
      requestAnimationFrame(sample)
    })()
  })
  return async () => {
    await waitFrames(page)
    return page.evaluate(() => window.samples)
  }
}
