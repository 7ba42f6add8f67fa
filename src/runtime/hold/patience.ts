/** The least that a page which has loaded waits for the slots, in milliseconds. */
export const PAGE_PATIENCE = 1000

/** The most that a prerendered page which has loaded waits for them before it gets its query. */
export const QUERY_PATIENCE = 100
