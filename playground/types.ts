export interface Link {
  label: string
  to: string
}

export interface CmsPage {
  language: string
  title: string
  text: string
  breadcrumbs: Link[]
  translations: Link[]
  children: Link[]
}

// In your app the module's name is 'nuxt-page-dependencies'.
declare module '../src/module' {
  interface PageState {
    breadcrumbs: Link[]
    width: 'narrow' | 'wide'
  }
  interface PageOutlets {
    toolbar: true
  }
}
