import { expect, test } from 'vitest';
import { CHROMIUM } from '../../scripts/chromium.mjs';
import { programPlaces } from '../../scripts/programs.mjs';

const SYSTEMS = {
  linux: { PATH: '/usr/local/bin:/usr/bin' },
  darwin: { PATH: '/usr/bin', HOME: '/Users/me' },
  win32: {
    PATH: 'C:\\Windows;D:\\Tools',
    ProgramFiles: 'D:\\Program Files',
    'ProgramFiles(x86)': 'D:\\Program Files (x86)',
    LOCALAPPDATA: 'C:\\Users\\me\\AppData\\Local',
  },
};

test.each([
  ['linux', '/usr/bin/chromium'],
  ['darwin', '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['darwin', '/Users/me/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge'],
  ['win32', 'D:\\Tools\\chrome.exe'],
  ['win32', 'C:\\Users\\me\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe'],
  ['win32', 'D:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe'],
])('on %s, a browser is looked for at %s', (platform, place) => {
  expect(programPlaces(CHROMIUM, { platform, env: SYSTEMS[platform] })).toContain(place);
});
