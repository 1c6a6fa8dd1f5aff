import { chromium } from 'playwright-core';
import { findProgram, suiteNeeding } from './programs.js';

const executablePath =
  process.env.CHROMIUM_PATH ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

/** `describe`, for tests that drive a browser. */
export const describeInBrowser = suiteNeeding('Chromium', executablePath);

export function launchBrowser(flags = []) {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', ...flags] });
}
