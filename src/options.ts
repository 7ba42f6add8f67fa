import { inspect } from 'node:util'
import { CALL } from './tooling/public-names'
import { buildErrors, toError } from './runtime/diagnostics/catalogue'

export interface ModuleOptions {
  /**
   * Check at build time that every page calls `renderPageDependencies()`.
   * - `true`: directly, or through the project's own composables.
   * - A list of function names: a call to any of them counts.
   * - `false`: no check. Without a call the gate opens once all else has settled.
   * @default true
   */
  checkComposableCalled?: boolean | string[]
  /**
   * Milliseconds after which waiting wrappers render anyway, or `false` for no limit.
   * The last resort for a page that awaits something only wrapped content provides.
   * @default 30000
   */
  timeout?: number | false
}

export const DEFAULTS: Required<ModuleOptions> = { checkComposableCalled: true, timeout: 30_000 }

// Timers fire at once when given more than this.
const MAX_TIMEOUT = 2 ** 31 - 1
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u

function isListOfNames(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every(name => typeof name === 'string' && IDENTIFIER.test(name))
}

const RULES: Record<keyof ModuleOptions, { takes: string, accepts: (value: unknown) => boolean }> = {
  checkComposableCalled: {
    takes: `true, false, or a list of one or more function names, such as ['${CALL}', 'loadPageData']`,
    accepts: value => typeof value === 'boolean' || isListOfNames(value),
  },
  timeout: {
    takes: `a number of milliseconds from 1 to ${MAX_TIMEOUT}, or false for no timeout`,
    accepts: value => value === false || (typeof value === 'number' && value >= 1 && value <= MAX_TIMEOUT),
  },
}

/** Throws one error that names every wrong option. `config` is the raw value, which merging hides unless it is an object. */
export function validateOptions(options: ModuleOptions, config?: unknown): void {
  const known = Object.keys(RULES).join(' and ')
  const faults: string[] = []
  if (config && (typeof config !== 'object' || Array.isArray(config))) {
    faults.push(`pageDependencies is ${inspect(config)}. Set it to an object; the options are ${known}.`)
  }
  for (const [key, value] of Object.entries(options)) {
    const rule = Object.hasOwn(RULES, key) && RULES[key as keyof ModuleOptions]
    if (!rule) faults.push(`pageDependencies has the unknown option ${inspect(key)}. Remove it; the options are ${known}.`)
    else if (!rule.accepts(value)) faults.push(`pageDependencies.${key} is ${inspect(value)}. Set it to ${rule.takes}.`)
  }
  if (faults.length) throw toError(buildErrors.NPD_BAD_OPTIONS({ faults }))
}
