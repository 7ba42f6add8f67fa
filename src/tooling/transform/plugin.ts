import { extname } from 'pathe'
import { createUnplugin } from 'unplugin'
import type { UnpluginInstance } from 'unplugin'
import { transformContext } from './context'
import type { TransformOptions } from './context'
import { COMPOSABLES, MODULE } from '../public-names'

interface Options extends TransformOptions {
  sourcemap: boolean
}

export function contextPlugin({ sourcemap, ...options }: Options): UnpluginInstance<undefined, false> {
  return createUnplugin<undefined, false>(() => ({
    name: `${MODULE}:context`,
    // By now `<script setup>` is a function, and TypeScript is gone.
    enforce: 'post',
    transform: {
      filter: {
        id: {
          include: /\.(?:vue|[cm]?[jt]sx?)(?:\?|$)/,
          exclude: /[?&](?:macro=true|type=(?:style|template|custom)|raw|url)(?:&|$)/,
        },
        code: new RegExp(Object.keys(COMPOSABLES).join('|')),
      },
      handler(code, id) {
        const output = transformContext(code, extname(id.split('?')[0]!), options)
        if (output) return { code: output.toString(), map: sourcemap ? output.generateMap({ hires: 'boundary' }) : undefined }
      },
    },
  }))
}
