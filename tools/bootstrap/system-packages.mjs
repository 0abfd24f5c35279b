import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** The programs that tests use as peers, by Debian package. Any one of the commands will do. */
const PACKAGES = {
  ffmpeg: ['ffmpeg'],
  openssl: ['openssl'],
  chromium: [process.env.EDDYCAST_CHROMIUM, 'chromium', 'chromium-browser', 'google-chrome'].filter(Boolean),
};

export const exists = (command) => !spawnSync(command, ['--version'], { stdio: 'ignore' }).error;

/** Debian's ffmpeg brings libsrt, but a static build or another's does not. Homebrew's brings it too. */
const LIBSRT = 'libsrt1.5-gnutls';

function lacksLibsrt() {
  if (process.env.EDDYCAST_LIBSRT || !exists('apt-get')) return false;
  return !/libsrt[-.]/.test(spawnSync('/sbin/ldconfig', ['-p'], { encoding: 'utf8' }).stdout ?? '');
}

/** What the tests of subtitles need. Debian's ffmpeg only recommends the model, and any font will do. */
const DATA = {
  'pocketsphinx-en-us': '/usr/share/pocketsphinx/model/en-us/en-us.lm.bin',
  'fonts-dejavu-core': '/usr/share/fonts/truetype',
};

function missingPackages() {
  const programs = Object.keys(PACKAGES).filter((name) => !PACKAGES[name].some(exists));
  const libraries = lacksLibsrt() && !programs.includes('ffmpeg') ? [LIBSRT] : [];
  const data = Object.keys(DATA).filter((name) => !existsSync(DATA[name]) && exists('apt-get'));
  return [...programs, ...libraries, ...data];
}

export const canInstall = () => process.getuid?.() === 0 && exists('apt-get');

/** Installs what is missing when that is ours to do, and otherwise says how. */
export function ensureSystemPackages() {
  let missing = missingPackages();
  if (missing.length === 0) return;

  if (canInstall()) {
    console.log(`Installing the system packages that tests need: ${missing.join(', ')}`);
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    spawnSync('apt-get', ['update', '-qq'], options);
    spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], options);
    missing = missingPackages();
    if (missing.length === 0) return;
  }

  reportMissing(missing, process.platform === 'darwin' ? 'brew install' : 'sudo apt-get install');
}

/** Says how to get packages. In CI, their absence ends the run. */
export function reportMissing(missing, install) {
  console.error(`Missing: ${missing.join(', ')}. To get them: ${install} ${missing.join(' ')}`);
  if (process.env.CI === 'true') process.exit(1);
  console.error('The suites that need them will be skipped.');
}
