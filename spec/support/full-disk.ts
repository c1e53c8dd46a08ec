// Ways to run a command so that its writes really fail. Each resolves as `run` does.

import { run, scratch } from './scratch.ts';
import { NO_NAMESPACES } from './skip-reporter.ts';

/** The disk is mounted in a namespace of the command's own, and is gone with it. So its files are copied in and out. */
const ON_SMALL_DISK = `
  set -e
  mv out out.before && mkdir out && mount -t tmpfs -o size=4m none out && cp -a out.before/. out
  head -c $(( $(stat -f -c '%a * %S' out) - $0 )) /dev/zero > out/filler
  status=0; "$@" || status=$?
  rm out/filler && cp -a out out.after && umount out && rm -r out out.before && mv out.after out
  exit $status`;

const NAMESPACE = ['--map-root-user', '--mount'];

export async function needSmallDisk({ skip }) {
  const { folder } = await scratch();
  const { status } = await run('unshare', [...NAMESPACE, 'mount', '-t', 'tmpfs', 'none', folder]);
  skip(status !== 0, NO_NAMESPACES);
}

/** The folder `out` is a disk with only so many kilobytes free, in fours. */
export function onFullDisk(kilobytes, command, cwd) {
  return run('unshare', [...NAMESPACE, 'sh', '-c', ON_SMALL_DISK, `${kilobytes * 1024}`, ...command], cwd);
}

/** No file may grow past so many kilobytes. */
export function underSizeLimit(kilobytes, command, cwd) {
  return run('sh', ['-c', 'ulimit -f $0 && exec "$@"', `${kilobytes * 2}`, ...command], cwd);
}
