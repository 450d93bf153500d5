// Finds installed programs on Linux, macOS and Windows.
import { existsSync } from 'node:fs';
import path from 'node:path';

/**
 * Lists where a program may be, best first.
 *
 * @param program.names Its commands, without an extension.
 * @param program.mac Its paths under an Applications folder.
 * @param program.windows Its paths under Program Files, or under the user's own folder for programs.
 */
export function programPlaces({ names, mac = [], windows = [] }, { platform, env } = process) {
  const isWindows = platform === 'win32';
  const { delimiter, join } = isWindows ? path.win32 : path.posix;
  const within = (folders, files) =>
    files.flatMap((file) => folders.filter(Boolean).map((folder) => join(folder, file)));

  const commands = names.map((name) => (isWindows ? `${name}.exe` : name));
  const places = within((env.PATH ?? '').split(delimiter), commands);
  if (isWindows)
    places.push(...within([env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA], windows));
  if (platform === 'darwin')
    places.push(...within(['/Applications', env.HOME && `${env.HOME}/Applications`], mac));
  return places;
}

/** Gives the path of an installed program, or undefined. */
export function findProgram(program) {
  return programPlaces(program).find((file) => existsSync(file));
}
