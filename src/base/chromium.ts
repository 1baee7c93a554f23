import { accessSync, constants, statSync } from 'node:fs';
import { posix, win32 } from 'node:path';

const COMMANDS = [
  ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
  ...['microsoft-edge', 'microsoft-edge-stable', 'msedge'],
];

export const CHROMIUM_ADVICE =
  'Chromium was not found. Install it (sudo apt-get install chromium), or Chrome or Edge, or set CHROMIUM to its path.';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Where the installers put the browsers, none of which is then on the PATH. */
function installed(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string[] {
  if (platform === 'win32') {
    const roots = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']].filter((root) => root !== undefined);
    return [
      'Chromium\\Application\\chrome.exe',
      'Google\\Chrome\\Application\\chrome.exe',
      'Microsoft\\Edge\\Application\\msedge.exe',
    ].flatMap((program) => roots.map((root) => win32.join(root, program)));
  }
  if (platform !== 'darwin') return ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
  return ['Chromium', 'Google Chrome', 'Microsoft Edge'].flatMap((name) =>
    ['/', env.HOME ?? '/'].map((root) => posix.join(root, `Applications/${name}.app/Contents/MacOS/${name}`)),
  );
}

/** CHROMIUM is a path or a command. When it is set, no other browser stands in for it. */
export function findChromium(given = process.env, platform = process.platform, exists = isProgram): string | undefined {
  const windows = platform === 'win32';
  const { basename, delimiter, join } = windows ? win32 : posix;
  // Windows ignores the case of a variable's name, but a copy of process.env does not.
  const env = windows
    ? Object.fromEntries(Object.entries(given).map(([name, text]) => [name.toUpperCase(), text]))
    : given;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const paths = (env.CHROMIUM ? [env.CHROMIUM] : [...COMMANDS, ...installed(env, platform)])
    .map((name) => (windows && !win32.extname(name) ? `${name}.exe` : name))
    .flatMap((name) => (name === basename(name) ? folders.map((folder) => join(folder, name)) : [name]));
  return paths.find((path) => exists(path));
}
