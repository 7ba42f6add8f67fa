/*
 * The comments that the server writes and the browser reads. An outlet's name never goes into them.
 *
 *   In the page:    <!--page-teleport [1,2,0,0]-->
 *   In the outlet:  <!--[--><!--page-outlet--> <!--page-content [1,2,0,0]-->…<!--/page-content--> <!--]-->
 */
export const TELEPORT = 'page-teleport '
export const CONTENT_START = 'page-content '
export const CONTENT_END = '/page-content'
/** The second node in an outlet that is filled. */
export const FILLED = 'page-outlet'

/** Ties a teleport to its content, as JSON. It also ranks content whose teleport is lazy, and has not hydrated. */
export type Marker = [routeDepth: number, componentDepth: number, index: number, order: number]
