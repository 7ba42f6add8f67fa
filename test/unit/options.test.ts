import { expect, it } from 'vitest'
import { DEFAULTS, validateOptions } from '../../src/options'

it.for([{}, { timeout: false }, { timeout: 1 }, { checkComposableCalled: false }, { checkComposableCalled: ['chargéPage', '$load'] }])('accepts %j', (options) => {
  expect(() => validateOptions({ ...DEFAULTS, ...options }, options)).not.toThrow()
})

it.for([-1, 0, Number.NaN, Infinity, 2 ** 31, '500', true])('rejects the timeout %s', (timeout) => {
  expect(() => validateOptions({ timeout })).toThrow(/pageDependencies\.timeout is .*a number of milliseconds .* or false/)
})

it.for([['load'], [[]], [[1]], [['']], [['load()']], [{}]])('rejects the check %j', ([checkComposableCalled]) => {
  expect(() => validateOptions({ checkComposableCalled })).toThrow(/pageDependencies\.checkComposableCalled is .*one or more function names/)
})

it.for(['timeOut', 'toString'])('rejects the unknown key %s, and lists the known ones', (key) => {
  expect(() => validateOptions({ [key]: 1 })).toThrow(`unknown option '${key}'. Remove it; the options are checkComposableCalled and timeout.`)
})

it.for([[true], ['on'], [['load']]])('rejects %j in place of the options', ([config]) => {
  expect(() => validateOptions(DEFAULTS, config)).toThrow(/pageDependencies is .*Set it to an object/)
})

it('names every wrong option at once', () => {
  expect(() => validateOptions({ timeout: -1, extra: 1 })).toThrow(/timeout is -1.*\n.*'extra'/)
})
