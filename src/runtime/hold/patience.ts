/** The least that a page which has loaded waits for the slots, in milliseconds. */
export const PAGE_PATIENCE = 1000
