// `campfire publish`: puts the built story on a branch of a git remote.
import { type CampfireRequest, campfireSite, planCampfireProject } from '../../../sites/campfire/index.ts';
import { compareBytes, withFile } from '../../../system/files.ts';
import { fs, path } from '../../../system/node.ts';
import { buildProject } from '../../build-project.ts';
import { printablePath, writeOut } from '../../terminal.ts';
import { checkDestination, type Destination, pushFiles } from './git.ts';
import { report } from './report.ts';

/** Tells GitHub Pages to serve the files as they are. */
const NO_JEKYLL = '.nojekyll';

/** Builds the story in a temporary folder and pushes that. Returns the exit code. */
export async function publish(request: CampfireRequest, destination: Destination, isDryRun: boolean): Promise<number> {
  if (!isDryRun) checkDestination(destination);
  const prefix = path.resolve(process.getBuiltinModule('node:os').tmpdir(), 'campfire-');
  const outDir = withFile('write', prefix, () => fs.mkdtempSync(prefix));
  try {
    const plan = planCampfireProject({ ...request, outDir });
    plan.jobs.push({ source: plan.jobs[0].source, output: NO_JEKYLL, data: new Uint8Array(0) });
    const code = await buildProject(campfireSite, isDryRun ? { ...plan, commit: 'never' } : plan, report);
    if (code !== 0) return code;
    const names = plan.jobs.map(({ output }) => output).sort(compareBytes);
    const lines = isDryRun ? names.map(printablePath) : [printablePath(pushAndDescribe(outDir, names, destination))];
    writeOut(`${lines.join('\n')}\n`);
    return 0;
  } finally {
    fs.rmSync(outDir, { recursive: true, force: true });
  }
}

function pushAndDescribe(folder: string, names: string[], destination: Destination): string {
  const commit = pushFiles(folder, names, destination);
  const place = `${destination.remote}/${destination.branch}`;
  return commit === undefined ? `${place} is up to date.` : `Published ${names.length} files to ${place} as ${commit}.`;
}
