import { installLocally } from './apps'
import { findBrowser } from './browser'

export default async function () {
  if (!process.env.TEST_WORKSPACE) installLocally()
  // Found once, so that two workers do not unpack the same browser.
  process.env.CHROME_PATH = await findBrowser()
}
